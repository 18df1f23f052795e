#include "paint/raster/raster-painter.h"

#include "paint/cairo-painter.h"
#include "paint/raster/outline.h"
#include "paint/raster/polygon.h"
#include "paint/raster/simple-shapes.h"

/* One image is on the screen while the next is painted. */
#define N_IMAGES 2

#define FETCH_DISTANCE 16 /* packed shapes */
#define FETCHED_ROWS 4

struct MoatsRasterPainter {
  int width, height; /* in pixels */
  MoatsFiller *filler;
  cairo_surface_t *images[N_IMAGES];
  GArray *path, *dash, *outline; /* MoatsPoint */

  /* These are valid only while a scene is being painted. */
  MoatsPixels pixels;
  double scale;
  cairo_t *cr;
};

MoatsRasterPainter *
moats_raster_painter_new(void)
{
  MoatsRasterPainter *self = g_new0(MoatsRasterPainter, 1);
  self->path = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  self->dash = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  self->outline = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  return self;
}

static void
release_memory(MoatsRasterPainter *self)
{
  g_clear_pointer(&self->filler, moats_filler_free);
  for (guint i = 0; i < N_IMAGES; i++)
    g_clear_pointer(&self->images[i], cairo_surface_destroy);
}

void
moats_raster_painter_free(MoatsRasterPainter *self)
{
  release_memory(self);
  g_array_unref(self->path);
  g_array_unref(self->dash);
  g_array_unref(self->outline);
  g_free(self);
}

static inline MoatsPoint
to_pixels(const MoatsRasterPainter *self, MoatsPoint point)
{
  return (MoatsPoint){ point.x * self->scale, point.y * self->scale };
}

static void
fill_path(MoatsRasterPainter *self, const GArray *path, MoatsPackedColour colour)
{
  moats_fill_polygon(self->filler, &self->pixels, (const MoatsPoint *)(gconstpointer)path->data,
                     path->len, colour);
}

static void
stroke_path(MoatsRasterPainter *self, const GArray *path, MoatsPen pen)
{
  const MoatsPoint *points = (const MoatsPoint *)(gconstpointer)path->data;
  MoatsPackedColour colour = moats_colour_pack(pen.colour);
  double width = pen.width * self->scale;
  if (path->len <= 2) {
    moats_stroke_segment(&self->pixels, points[0], points[path->len - 1], width,
                         moats_pen_has_round_ends(pen), colour);
    return;
  }
  g_array_set_size(self->outline, 0);
  moats_outline_stroke(path, width, moats_pen_has_round_ends(pen), self->outline);
  fill_path(self, self->outline, colour);
}

static void
dash_path(MoatsRasterPainter *self, const GArray *path, MoatsPen pen)
{
  MoatsPoint lengths = to_pixels(self, moats_pen_dashes(pen));
  double place = 0;
  while (place < path->len - 1) {
    g_array_set_size(self->dash, 0);
    moats_walk_path(path, &place, lengths.x, self->dash);
    stroke_path(self, self->dash, pen);
    moats_walk_path(path, &place, lengths.y, self->dash);
  }
}

static void
paint_outlined(MoatsRasterPainter *self, const MoatsShape *shape, const MoatsPoint *points)
{
  g_array_set_size(self->path, 0);
  moats_flatten_shape(shape, points, self->scale, self->path);
  if (shape->pen.width == 0)
    fill_path(self, self->path, moats_colour_pack(shape->pen.colour));
  else if (shape->pen.dashed)
    dash_path(self, self->path, shape->pen);
  else
    stroke_path(self, self->path, shape->pen);
}

static void
paint_shape(MoatsRasterPainter *self, const MoatsShape *shape, const MoatsPoint *points)
{
  const MoatsPixels *pixels = &self->pixels;
  MoatsPackedColour colour = moats_colour_pack(shape->pen.colour);
  gboolean filled = shape->pen.width == 0;
  if (filled && shape->kind == MOATS_SHAPE_DISC)
    moats_fill_disc(pixels, to_pixels(self, points[0]), shape->radius * self->scale, colour);
  else if (filled && shape->kind == MOATS_SHAPE_BOX)
    moats_fill_box(pixels,
                   moats_box_spanning(to_pixels(self, points[0]), to_pixels(self, points[1])),
                   shape->radius * self->scale, colour);
  else if (filled && shape->kind == MOATS_SHAPE_POLYGON && self->scale == 1)
    moats_fill_polygon(self->filler, pixels, points, shape->n_points, colour);
  else
    paint_outlined(self, shape, points);
}

/* Packed shapes come in the order of a Hilbert curve, whose rows the processor cannot predict. */
static inline void
prefetch_pixels(const MoatsRasterPainter *self, const MoatsPackedShape *packed)
{
  int x = (int)(packed->x0 * self->scale), y = (int)(packed->y0 * self->scale) - FETCHED_ROWS / 2;
  if (x < 0 || x >= self->width || y < 0 || y + FETCHED_ROWS > self->height)
    return;
  for (int row = y; row < y + FETCHED_ROWS; row++)
    __builtin_prefetch(self->pixels.data + row * self->pixels.stride + x, 1);
}

static void
paint_packed_shapes(const MoatsRasterPainter *self, const MoatsPackedShape *packed_shapes,
                    guint n_packed)
{
  for (const MoatsPackedShape *packed = packed_shapes; packed < packed_shapes + n_packed;
       packed++) {
    if (packed_shapes + n_packed - packed > FETCH_DISTANCE)
      prefetch_pixels(self, packed + FETCH_DISTANCE);
    MoatsPoint from = to_pixels(self, moats_packed_shape_from(packed));
    double radius = packed->radius * self->scale;
    if (packed->kind == MOATS_PACKED_DISC)
      moats_fill_disc(&self->pixels, from, radius, packed->colour);
    else if (packed->kind == MOATS_PACKED_SQUARE)
      moats_fill_box(&self->pixels, moats_box_around(from, 2 * radius, 2 * radius), 0,
                     packed->colour);
    else if (!moats_stroke_hairline(&self->pixels, packed, (float)self->scale))
      moats_stroke_segment(
          &self->pixels, from, to_pixels(self, moats_packed_shape_to(packed)), 2 * radius,
          moats_pen_has_round_ends((MoatsPen){ .width = 2 * packed->radius }), packed->colour);
  }
}

static void
paint_with_cairo(const MoatsRasterPainter *self, const MoatsScene *scene, const MoatsShape *shape)
{
  cairo_surface_mark_dirty(cairo_get_target(self->cr));
  moats_paint_shape(self->cr, scene, shape);
  cairo_surface_flush(cairo_get_target(self->cr));
}

/* Cairo paints text, and whatever is clipped. */
static void
paint_shapes(MoatsRasterPainter *self, const MoatsScene *scene)
{
  guint n_clips = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    n_clips += shape->kind == MOATS_SHAPE_CLIP;
    if (n_clips > 0 || shape->kind == MOATS_SHAPE_TEXT)
      paint_with_cairo(self, scene, shape);
    else if (shape->kind == MOATS_SHAPE_PACKED)
      paint_packed_shapes(self, scene->packed_shapes + shape->first_packed, shape->n_packed);
    else
      paint_shape(self, shape, moats_scene_points(scene, shape));
    n_clips -= shape->kind == MOATS_SHAPE_UNCLIP;
  }
}

static void
resize(MoatsRasterPainter *self, int width, int height)
{
  if (width == self->width && height == self->height)
    return;
  self->width = width;
  self->height = height;
  release_memory(self);
  self->filler = moats_filler_new(width, height);
}

static cairo_surface_t *
new_image(int width, int height)
{
  static const cairo_user_data_key_t owner;
  gsize stride = (gsize)moats_quad_start(width + 2 * MOATS_QUAD - 1) * sizeof(guint32);
  guint8 *data = g_malloc_n(stride, height);
  cairo_surface_t *image =
      cairo_image_surface_create_for_data(data, CAIRO_FORMAT_ARGB32, width, height, (int)stride);
  cairo_surface_set_user_data(image, &owner, data, g_free);
  return image;
}

/* Reuses an image that nobody else holds: fresh memory costs a page fault per thousand pixels. */
static cairo_surface_t *
take_image(MoatsRasterPainter *self)
{
  for (guint i = 0; i < N_IMAGES; i++) {
    if (self->images[i] == NULL)
      self->images[i] = new_image(self->width, self->height);
    if (cairo_surface_get_reference_count(self->images[i]) == 1)
      return cairo_surface_reference(self->images[i]);
  }
  return new_image(self->width, self->height);
}

static void
clear_to_paper(MoatsRasterPainter *self, cairo_surface_t *image, MoatsColour paper)
{
  cairo_surface_flush(image);
  guint32 *data = (guint32 *)(gpointer)cairo_image_surface_get_data(image);
  gsize stride = (gsize)cairo_image_surface_get_stride(image) / sizeof *data;
  MoatsQuadBits quad = (MoatsQuadBits){ 0 } + (gint32)moats_colour_pack(paper);
  for (gsize i = 0, n_pixels = stride * self->height; i < n_pixels; i += MOATS_QUAD)
    *(MoatsQuadBits *)(data + i) = quad;
  self->pixels = (MoatsPixels){ data, stride, self->width, self->height };
}

cairo_surface_t *
moats_raster_painter_paint(MoatsRasterPainter *self, const MoatsScene *scene, int width, int height,
                           int scale)
{
  resize(self, width * scale, height * scale);
  self->scale = scale;
  cairo_surface_t *surface = take_image(self);
  clear_to_paper(self, surface, scene->theme->paper);
  cairo_surface_set_device_scale(surface, scale, scale);
  self->cr = cairo_create(surface);
  paint_shapes(self, scene);
  g_clear_pointer(&self->cr, cairo_destroy);
  cairo_surface_mark_dirty(surface);
  return surface;
}
