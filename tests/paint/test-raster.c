/* The screen shows what the exports do, and only what the position says. */
#include <stdlib.h>

#include "model/generate.h"
#include "paint/cairo-painter.h"
#include "paint/raster/tiled-image.h"
#include "support/drawables.h"

/* The size is not a whole number of quads. */
#define WIDTH 403
#define HEIGHT 261

/* Differences are out of 255. The painters put an edge in the same place, but where a stroke
 * overlaps itself the raster painter may count half a pixel twice. */
#define MOST_DIFFERENCE 128
#define MOST_MEAN_DIFFERENCE 2.0

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

static const guint8 *
row_of(cairo_surface_t *image, int y)
{
  return cairo_image_surface_get_data(image) + (gsize)y * cairo_image_surface_get_stride(image);
}

static cairo_surface_t *
paint_by_cairo(const MoatsScene *scene, int width, int height, double scale)
{
  cairo_surface_t *image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(width * scale), (int)(height * scale));
  cairo_surface_set_device_scale(image, scale, scale);
  cairo_t *cr = cairo_create(image);
  cairo_set_source_rgb(cr, scene->theme->paper.red, scene->theme->paper.green,
                       scene->theme->paper.blue);
  cairo_paint(cr);
  moats_paint_scene(cr, scene);
  cairo_destroy(cr);
  cairo_surface_flush(image);
  return image;
}

static cairo_surface_t *
assemble(const GArray *tiles, MoatsRasterSize size)
{
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, size.width, size.height);
  cairo_t *cr = cairo_create(image);
  for (guint i = 0; i < tiles->len; i++) {
    const MoatsTile *tile = &g_array_index(tiles, MoatsTile, i);
    MoatsColour colour = moats_colour_unpack(tile->colour);
    if (tile->image != NULL)
      cairo_set_source_surface(cr, tile->image, tile->place.x, tile->place.y);
    else
      cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
    cairo_rectangle(cr, tile->place.x, tile->place.y, tile->place.width, tile->place.height);
    cairo_fill(cr);
  }
  cairo_destroy(cr);
  return image;
}

static MoatsRasterSize
size_for(int width, int height, double scale)
{
  return (MoatsRasterSize){ (int)(width * scale), (int)(height * scale), scale };
}

static cairo_surface_t *
paint_afresh(const MoatsScene *scene, MoatsRasterSize size, gboolean opaque)
{
  g_autoptr(MoatsTiledImage) image = moats_tiled_image_new(opaque);
  return assemble(moats_tiled_image_update(image, scene, size), size);
}

static void
assert_alike(cairo_surface_t *a, cairo_surface_t *b, int most_difference, double most_mean)
{
  int n_bytes = 4 * cairo_image_surface_get_width(a), height = cairo_image_surface_get_height(a);
  g_assert_cmpint(4 * cairo_image_surface_get_width(b), ==, n_bytes);
  g_assert_cmpint(cairo_image_surface_get_height(b), ==, height);
  int worst = 0;
  gint64 sum = 0;
  for (int y = 0; y < height; y++) {
    const guint8 *first = row_of(a, y), *second = row_of(b, y);
    for (int i = 0; i < n_bytes; i++) {
      int difference = abs(first[i] - second[i]);
      worst = MAX(worst, difference);
      sum += difference;
    }
  }
  g_assert_cmpint(worst, <=, most_difference);
  g_assert_cmpfloat((double)sum / n_bytes / height, <=, most_mean);
}

/* The unit is one pixel that is as unlike the paper as can be. */
static double
measure_ink(cairo_surface_t *image, const MoatsTheme *theme)
{
  int paper = (int)(moats_colour_pack(theme->paper) >> 16 & 0xff);
  gint64 sum = 0;
  for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
    const guint32 *row = (const guint32 *)(gconstpointer)row_of(image, y);
    for (int x = 0, width = cairo_image_surface_get_width(image); x < width; x++)
      sum += abs((int)(row[x] >> 16 & 0xff) - paper);
  }
  return (double)sum / 255;
}

static void
check_like_cairo(const MoatsScene *scene, int width, int height, double scale)
{
  g_autoptr(cairo_surface_t) ours = paint_afresh(scene, size_for(width, height, scale), TRUE);
  g_autoptr(cairo_surface_t) theirs = paint_by_cairo(scene, width, height, scale);
  assert_alike(ours, theirs, MOST_DIFFERENCE, MOST_MEAN_DIFFERENCE);
}

/* A faint line could be missing and still pass as alike. Cairo rounds thin lines too, so it paints
 * four times as large here. */
static void
check_ink(const MoatsScene *scene, int width, int height)
{
  g_autoptr(cairo_surface_t) ours = paint_afresh(scene, size_for(width, height, 1), TRUE);
  g_autoptr(cairo_surface_t) large = paint_by_cairo(scene, width, height, 4);
  double ink = measure_ink(large, scene->theme) / 16;
  double painted = measure_ink(ours, scene->theme);
  g_assert_cmpfloat(painted, >=, 0.9 * ink - 1);
  /* The sides of a flat box or triangle lie on each other, and then both count. */
  const MoatsShape *shape = moats_scene_shape(scene, 0);
  gboolean may_overlap =
      shape->pen.width > 0 && (shape->kind == MOATS_SHAPE_BOX || shape->n_points == 3);
  g_assert_cmpfloat(painted, <=, (may_overlap ? 2 : 1.1) * ink + 1);
}

static void
add_random_shape(MoatsScene *scene, GRand *random, guint kind)
{
  MoatsPoint p[3];
  for (guint i = 0; i < G_N_ELEMENTS(p); i++)
    p[i] =
        (MoatsPoint){ g_rand_double_range(random, -30, 90), g_rand_double_range(random, -30, 80) };
  double size = exp2(g_rand_double_range(random, -2, 6));
  MoatsColour colour = moats_colour_fade(scene->theme->accent, g_rand_boolean(random) ? 1 : 0.6);
  MoatsPen line = moats_stroke(colour, exp2(g_rand_double_range(random, -2, 3)));
  MoatsPen pen = g_rand_boolean(random) ? moats_fill(colour) : line;
  MoatsCurve curve = moats_curve_bent(p[0], p[1], moats_point_distance(p[0], p[1]) / 5);
  if (kind == 0) {
    moats_scene_add_disc(scene, p[0], size + pen.width, pen);
  } else if (kind == 1) {
    moats_scene_add_box(scene, moats_box_spanning(p[0], p[1]), size / 8, pen);
  } else if (kind == 2) {
    moats_scene_add_polygon(scene, p, 3, pen);
  } else if (kind == 3) {
    moats_scene_add_line(scene, p, 3, line);
  } else if (kind == 4) {
    moats_scene_add_curve(scene, &curve, line);
  } else if (kind == 5) {
    moats_scene_add_segment(scene, p[0], p[1],
                            (MoatsPen){ colour, line.width, g_rand_boolean(random) });
  } else {
    MoatsPackedShape *packed = moats_scene_begin_packed_shapes(scene, 1);
    MoatsPackedShapeKind packed_shape_kind =
        g_rand_int_range(random, MOATS_PACKED_LINE, MOATS_PACKED_SQUARE + 1);
    MoatsPoint from = moats_point_mix(p[0], (MoatsPoint){ 30, 25 }, 0.55);
    MoatsPoint to =
        packed_shape_kind == MOATS_PACKED_LINE ? moats_point_mix(from, p[1], 0.2) : from;
    *packed = moats_packed_shape_new(packed_shape_kind, 0, from, to, line.width / 4,
                                     moats_colour_pack(colour));
    moats_scene_end_packed_shapes(scene, MOATS_PART_NONE, packed + 1);
  }
}

/* Shapes are painted one at a time, and most of them cross an edge of the image. */
static void
test_shapes(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  for (guint i = 0; i < 1600; i++) {
    moats_scene_start_frame(scene, moats_theme_get(i % 5 == 0));
    add_random_shape(scene, random, i % 8);
    check_like_cairo(scene, 61, 50, 1 + (i % 3 == 0));
    check_like_cairo(scene, 61, 50, i % 3 == 0 ? 1.25 : 1.5);
    check_ink(scene, 61, 50);
  }
}

static void
test_clip(void)
{
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(FALSE));
  moats_scene_clip(scene, (MoatsBox){ 10, 10, 30, 30 });
  moats_scene_add_disc(scene, (MoatsPoint){ 10, 10 }, 15, moats_fill(scene->theme->ink));
  moats_scene_unclip(scene);
  moats_scene_add_disc(scene, (MoatsPoint){ 40, 30 }, 15, moats_fill(scene->theme->root));
  check_like_cairo(scene, 61, 50, 2);
}

static void
check_picture(const MoatsDrawableRun *drawable)
{
  guint n_iterations = drawable->run->iterations->len;
  for (int scale = 1; scale <= 2; scale++) {
    g_autoptr(MoatsPicture) picture =
        picture_of(drawable, (MoatsCamera){ .doublings = scale - 0.5 }, WIDTH, HEIGHT);
    g_autoptr(MoatsScene) scene =
        scene_at(picture, scale == 1 ? 0.55 * n_iterations : 1.7 * n_iterations);
    check_like_cairo(scene, WIDTH, HEIGHT, scale);
  }
}

/* This is what the canvas keeps from frame to frame. */
typedef struct {
  MoatsPicture *picture;
  MoatsScene *scene;
  MoatsTiledImage *image;
} Canvas;

static Canvas
new_canvas(void)
{
  return (Canvas){ NULL, moats_scene_new(moats_theme_get(FALSE)), moats_tiled_image_new(TRUE) };
}

static void
clear_canvas(Canvas *self)
{
  moats_picture_free(self->picture);
  moats_scene_free(self->scene);
  moats_tiled_image_free(self->image);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Canvas, clear_canvas)

static void
test_any_way_there(void)
{
  g_autoptr(MoatsRuns) runs = solve_for_drawing(moats_generate_planar(5200, 1));
  const MoatsDrawableRun *drawable = runs->drawables[MOATS_ALGORITHM_BUCKETS];
  g_autoptr(GRand) random = g_rand_new_with_seed(2);
  g_auto(Canvas) used = new_canvas();
  MoatsCamera camera = { 0 };
  MoatsPictureOptions options = { 0 };
  guint n_hasty = 0;
  for (int i = 0; i < 36; i++) {
    if (i % 3 == 0)
      options.position = g_rand_double(random) * moats_run_last_step(drawable->run);
    else if (i % 3 == 1)
      options.position += 0.4;
    else
      camera.doublings = g_rand_double_range(random, 0, 5);
    int width = WIDTH - i / 20;
    MoatsViewport viewport =
        moats_viewport_new(drawable->geometry, camera, (MoatsBox){ 0, 0, width, HEIGHT }, 1);
    moats_picture_renew(&used.picture, drawable, &viewport);
    moats_scene_start_frame(used.scene, used.scene->theme);
    if (!moats_picture_draw_frame(used.picture, used.scene, &options)) {
      n_hasty++;
      moats_scene_start_frame(used.scene, used.scene->theme);
      g_assert_true(moats_picture_draw_frame(used.picture, used.scene, &options));
    }
    g_auto(Canvas) fresh = new_canvas();
    moats_picture_renew(&fresh.picture, drawable, &viewport);
    moats_scene_start_frame(fresh.scene, fresh.scene->theme);
    moats_picture_draw(fresh.picture, fresh.scene, &options);
    MoatsRasterSize size = size_for(width, HEIGHT, 1);
    g_autoptr(cairo_surface_t) reached =
        assemble(moats_tiled_image_update(used.image, used.scene, size), size);
    g_autoptr(cairo_surface_t) afresh =
        assemble(moats_tiled_image_update(fresh.image, fresh.scene, size), size);
    assert_alike(reached, afresh, 0, 0);
  }
  g_assert_cmpuint(n_hasty, >, 0);
}

/* Tiles that are not painted again must still be right, with or without the paper. */
static void
check_frame_by_frame(const MoatsDrawableRun *drawable)
{
  g_autoptr(MoatsPicture) picture = picture_of(drawable, (MoatsCamera){ 0 }, WIDTH, HEIGHT);
  MoatsRasterSize size = size_for(WIDTH, HEIGHT, 1.75);
  for (gboolean opaque = FALSE; opaque <= TRUE; opaque++) {
    g_autoptr(MoatsTiledImage) image = moats_tiled_image_new(opaque);
    for (int i = 0; i < 5; i++) {
      g_autoptr(MoatsScene) scene =
          scene_at(picture, (opaque ? 0.4 : 1.2) * drawable->run->iterations->len + 0.15 * i);
      g_autoptr(cairo_surface_t) reached =
          assemble(moats_tiled_image_update(image, scene, size), size);
      g_autoptr(cairo_surface_t) afresh = paint_afresh(scene, size, opaque);
      assert_alike(reached, afresh, 0, 0);
    }
  }
}

/* The scene has a line across the image, and a word that lies within one tile. */
static const GArray *
show_word(MoatsTiledImage *image, const char *word, gboolean dark)
{
  g_autoptr(MoatsScene) scene = moats_scene_new(moats_theme_get(dark));
  MoatsColour grey = { 0.5F, 0.5F, 0.5F, 1 };
  moats_scene_add_segment(scene, (MoatsPoint){ 0, 0 }, (MoatsPoint){ WIDTH, HEIGHT },
                          moats_stroke(grey, 3));
  moats_scene_add_text(scene, word, (MoatsFont){ 12, 0 }, (MoatsPoint){ 60, 60 },
                       MOATS_ANCHOR_CENTRE, grey);
  return moats_tiled_image_update(image, scene, size_for(WIDTH, HEIGHT, 1));
}

static guint
count_changed(const GArray *tiles)
{
  guint count = 0;
  for (guint i = 0; i < tiles->len; i++)
    count += g_array_index(tiles, MoatsTile, i).changed;
  return count;
}

static void
test_only_what_changed(void)
{
  g_autoptr(MoatsTiledImage) image = moats_tiled_image_new(TRUE);
  guint n_tiles = count_changed(show_word(image, "12", FALSE));
  g_assert_cmpuint(n_tiles, >, 1);
  g_assert_cmpuint(count_changed(show_word(image, "12", FALSE)), ==, 0);
  g_assert_cmpuint(count_changed(show_word(image, "21", FALSE)), ==, 1);
  g_assert_cmpuint(count_changed(show_word(image, "21", TRUE)), ==, n_tiles);
}

static void
test_held_images_stay(void)
{
  g_autoptr(MoatsTiledImage) image = moats_tiled_image_new(TRUE);
  g_autoptr(MoatsTiledImage) twin = moats_tiled_image_new(TRUE);
  g_autoptr(cairo_surface_t) held =
      cairo_surface_reference(g_array_index(show_word(image, "12", FALSE), MoatsTile, 0).image);
  show_word(image, "21", TRUE);
  assert_alike(held, g_array_index(show_word(twin, "12", FALSE), MoatsTile, 0).image, 0, 0);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/raster/shapes", test_shapes);
  g_test_add_func("/raster/clip", test_clip);
  g_test_add_func("/raster/any-way-there", test_any_way_there);
  g_test_add_func("/raster/held-images-stay", test_held_images_stay);
  g_test_add_func("/raster/only-what-changed", test_only_what_changed);
  add_drawable_tests("/raster/frame-by-frame", check_frame_by_frame);
  add_drawable_tests("/raster/pictures", check_picture);
  return g_test_run();
}
