/* What reaches the screen: sharp at any scale, steady, and only when something has changed. */
#include "app/harness.h"
#include "app/widgets/tile-nodes.h"

#define QUIET (G_TIME_SPAN_SECOND / 2)

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

/* Draws as a renderer would on a surface of this scale, with the widget at `box`. */
static cairo_surface_t *
render(MoatsTileNodes *nodes, const MoatsScene *scene, MoatsBox box, double scale)
{
  GtkSnapshot *snapshot = gtk_snapshot_new();
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)box.x0, (float)box.y0));
  moats_tile_nodes_snapshot(nodes, snapshot, scene, moats_pixel_grid_new(box, scale));
  GskRenderNode *node = gtk_snapshot_free_to_node(snapshot);
  cairo_surface_t *image = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)ceil(box.x1 * scale), (int)ceil(box.y1 * scale));
  cairo_t *cr = cairo_create(image);
  cairo_scale(cr, scale, scale);
  gsk_render_node_draw(node, cr);
  cairo_destroy(cr);
  gsk_render_node_unref(node);
  return image;
}

static void
assert_pixel_for_pixel(MoatsTileNodes *nodes, const MoatsScene *scene, MoatsBox box, double scale)
{
  g_autoptr(cairo_surface_t) screen = render(nodes, scene, box, scale);
  MoatsRasterSize size = moats_pixel_grid_new(box, scale).size;
  g_assert_cmpfloat_with_epsilon(size.width, moats_box_width(box) * scale, 1);
  g_autoptr(MoatsRasterPainter) painter = moats_raster_painter_new(TRUE);
  cairo_region_t *all =
      cairo_region_create_rectangle(&(cairo_rectangle_int_t){ 0, 0, size.width, size.height });
  const MoatsPixels *pixels = moats_raster_painter_paint(painter, scene, size, all);
  cairo_region_destroy(all);
  for (int y = 0; y < size.height; y++)
    g_assert_cmpmem(cairo_image_surface_get_data(screen) +
                        (y + lround(box.y0 * scale)) * cairo_image_surface_get_stride(screen) +
                        4 * lround(box.x0 * scale),
                    4 * size.width, pixels->data + y * pixels->stride, 4 * size.width);
}

/* Without a renderer, the tiles are the textures that a GPU gets. */
static void
test_sharp(void)
{
  MoatsWindow *window = open_window(NULL);
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas_of(window)));
  MoatsBox box = { 3, 47, 602, 450 };
  g_autoptr(MoatsTileNodes) textures = moats_tile_nodes_new(NULL, TRUE);
  const double scales[] = { 1, 1.25, 1.5, 200 / 120.0, 1.75, 2 };
  for (guint i = 0; i < G_N_ELEMENTS(scales); i++)
    assert_pixel_for_pixel(textures, scene, box, scales[i]);
  g_autoptr(MoatsTileNodes) own =
      moats_tile_nodes_new(gtk_native_get_renderer(GTK_NATIVE(window)), TRUE);
  for (int scale = 1; scale <= 3; scale++)
    assert_pixel_for_pixel(own, scene, box, scale);
  close_window(window);
}

static void
note_time_cb(gint64 *time)
{
  *time = g_get_monotonic_time();
}

static void
test_paused(void)
{
  MoatsWindow *window = open_window(NULL);
  gint64 last_frame = 0;
  GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
  g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_time_cb), &last_frame);
  const char *const views[] = { "ctrl+1 space space", "ctrl+2", "ctrl+3", "ctrl+4" };
  for (guint i = 0; i < G_N_ELEMENTS(views); i++) {
    press(window, views[i]);
    g_assert_cmpint(last_frame, >, 0);
    wait_until(g_get_monotonic_time() - last_frame > QUIET);
  }
  g_signal_handlers_disconnect_by_data(clock, &last_frame);
  close_window(window);
}

static graphene_rect_t
find_place(MoatsWindow *window, const char *id)
{
  graphene_rect_t place;
  g_assert_true(gtk_widget_compute_bounds(find_widget(window, id), GTK_WIDGET(window), &place));
  return place;
}

static void
assert_compare_is_steady(MoatsWindow *window)
{
  MoatsPlayer *player = window_session(window)->player;
  graphene_rect_t first = find_place(window, "standard_canvas");
  for (guint step = 0; step <= moats_run_last_step(moats_player_get_run(player)); step++) {
    moats_player_seek(player, step);
    wait_for_frame(GTK_WIDGET(window));
    graphene_rect_t left = find_place(window, "standard_canvas");
    graphene_rect_t right = find_place(window, "buckets_canvas");
    g_assert_true(graphene_rect_equal(&left, &first));
    g_assert_cmpfloat(right.origin.y, ==, left.origin.y);
    g_assert_cmpfloat(right.size.height, ==, left.size.height);
    g_assert_cmpfloat(fabsf(right.size.width - left.size.width), <=, 1); /* of an odd total */
  }
}

static void
test_compare_is_steady(void)
{
  MoatsWindow *window = open_window(NULL);
  press(window, "ctrl+2");
  assert_compare_is_steady(window);
  press(window, "F5");
  assert_compare_is_steady(window);
  close_window(window);
}

static void
test_dialog_keeps_the_keys(void)
{
  MoatsWindow *window = open_window(NULL);
  double position = position_of(window);
  press(window, "ctrl+4 ctrl+question");
  wait_until(find_dialog(window) != NULL);
  g_assert_nonnull(find_text(find_dialog(window), "Go to a vertex"));
  focus(find_dialog(window));
  press(window, "ctrl+1 Next End");
  g_assert_true(is_editing(window));
  g_assert_cmpfloat(position_of(window), ==, position);

  xdotool("key Escape");
  wait_until(find_dialog(window) == NULL);
  focus(window);
  press(window, "ctrl+1 End");
  g_assert_false(is_editing(window));
  g_assert_cmpfloat(position_of(window), >, position);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/screen/sharp", test_sharp);
  g_test_add_func("/screen/paused", test_paused);
  g_test_add_func("/screen/compare-is-steady", test_compare_is_steady);
  g_test_add_func("/screen/dialog-keeps-the-keys", test_dialog_keeps_the_keys);
  return g_test_run();
}
