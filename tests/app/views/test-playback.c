#include "app/harness.h"
#include "formats/json/json-writer.h"
#include "model/generate.h"
#include "scene/panels/timeline.h"

static char *
get_real_file(void)
{
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "..", "shared", "instances",
                                                "steiner", "es100fst01.stp", NULL);
  if (g_file_test(path, G_FILE_TEST_EXISTS))
    return g_steal_pointer(&path);
  g_autoptr(MoatsInstance) instance = moats_generate_planar(250, 1);
  g_autofree char *json = moats_write_json(instance);
  return write_file("generated.json", json);
}

static guint
count_shapes(MoatsWindow *window, MoatsPart part)
{
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas_of(window)));
  guint count = 0;
  for (guint i = 0; i < scene->shapes->len; i++)
    count += moats_scene_shape(scene, i)->subject.part == part;
  return count;
}

static void
test_real_file(void)
{
  g_autofree char *path = get_real_file();
  MoatsWindow *window = open_window(path);
  g_assert_nonnull(find_text(window, "250 vertices"));
  xdotool("key Right Right Next Left Right");
  settle(window);
  g_assert_cmpfloat(position_of(window), ==, 3);
  g_assert_nonnull(find_text(window, "Growth · iteration 3 of"));
  g_assert_cmpuint(count_shapes(window, MOATS_PART_MOAT), >, 0);

  xdotool("key bracketright bracketright bracketright bracketright space");
  settle(window);
  g_assert_cmpint(moats_player_get_moment(window_session(window)->player).phase, ==,
                  MOATS_PHASE_TREE);
  g_assert_nonnull(find_text(window, "The tree costs"));
  g_assert_cmpuint(count_shapes(window, MOATS_PART_MOAT), ==, 0);
  g_assert_false(moats_player_is_playing(window_session(window)->player));
  close_window(window);
}

static void
count_between_steps_cb(MoatsPlayer *player, guint *count)
{
  *count += moats_player_get_moment(player).progress < 1;
}

static void
test_keys(void)
{
  MoatsWindow *window = open_window(NULL);
  g_assert_nonnull(find_text(window, "The factor 20 applies"));
  xdotool("key End");
  g_assert_cmpfloat(position_of(window), ==, 53);

  guint n_between = 0;
  g_signal_connect(window_session(window)->player, "moved", G_CALLBACK(count_between_steps_cb),
                   &n_between);
  xdotool("key bracketleft Prior");
  settle(window);
  g_assert_cmpfloat(position_of(window), ==, 52);
  g_assert_cmpuint(n_between, >, 0);

  xdotool("key Home Left space");
  wait_until(position_of(window) > 0);
  xdotool("key space");
  g_assert_false(moats_player_is_moving(window_session(window)->player));

  xdotool("key a");
  g_assert_cmpint(moats_player_get_run(window_session(window)->player)->algorithm, ==,
                  MOATS_ALGORITHM_STANDARD);
  g_assert_nonnull(find_text(window, "The factor 20 does not apply"));
  xdotool("key space");
  close_window(window);
}

static void
test_timeline(void)
{
  MoatsWindow *window = open_window(NULL);
  MoatsSceneArea *area = find_widget(find_widget(window, "transport"), "timeline");
  MoatsTimeline timeline = { .run = moats_player_get_run(window_session(window)->player),
                             .box = moats_scene_area_get_box(area) };
  point_at(area, (MoatsPoint){ moats_timeline_x_of(&timeline, 13.5), 20 });
  xdotool("mousedown 1");
  g_assert_cmpfloat(position_of(window), ==, 14);
  point_at(area, (MoatsPoint){ moats_timeline_x_of(&timeline, 30.5), 20 });
  xdotool("mouseup 1");
  g_assert_cmpfloat_with_epsilon(position_of(window), 30.5, 0.1);
  g_assert_nonnull(find_text(window, "Reverse delete · arc 5 of 26"));
  close_window(window);
}

static MoatsPoint
place_of_root(MoatsWindow *window)
{
  MoatsViewport viewport = moats_canvas_get_viewport(canvas_of(window));
  const MoatsGeometry *geometry =
      moats_player_get_drawable(window_session(window)->player)->geometry;
  return moats_viewport_to_pixels(&viewport,
                                  moats_geometry_position(geometry, geometry->instance->root));
}

static void
test_camera(void)
{
  MoatsWindow *window = open_window(NULL);
  MoatsCanvas *canvas = canvas_of(window);
  MoatsPoint fitted = place_of_root(window);
  point_at(canvas, fitted);
  xdotool("click 4 click 4");
  g_assert_cmpfloat(moats_canvas_get_camera(canvas).doublings, >, 0);
  g_assert_cmpfloat(moats_point_distance(place_of_root(window), fitted), <, 2);

  xdotool("mousedown 1 mousemove_relative -- -60 0 mousemove_relative -- -40 0");
  xdotool("mouseup 1");
  g_assert_cmpfloat_with_epsilon(place_of_root(window).x, fitted.x - 100, 2);
  xdotool("key 0");
  g_assert_cmpfloat(moats_point_distance(place_of_root(window), fitted), ==, 0);
  xdotool("key plus shift+Left");
  g_assert_cmpfloat(place_of_root(window).x, >, fitted.x + 80);
  close_window(window);
}

static void
retype(MoatsWindow *window, const char *entry, const char *text)
{
  click(find_widget(window, entry));
  xdotool("key ctrl+a type '%s'", text);
  xdotool("key Return");
  settle(window);
}

static void
test_parameters(void)
{
  MoatsWindow *window = open_window(NULL);
  retype(window, "k_entry", "10");
  g_assert_nonnull(find_text(window, "24 vertices"));
  retype(window, "epsilon_entry", "0.25");
  g_assert_cmpfloat(moats_rational_to_double(
                        &moats_player_get_run(window_session(window)->player)->instance->epsilon),
                    ==, 0.25);
  retype(window, "k_entry", "41");
  g_assert_nonnull(find_text(window, "from 2 to 40"));

  xdotool("key End shift+k");
  settle(window);
  g_assert_cmpuint(moats_document_get_k(window_session(window)->document), ==, 9);
  g_assert_cmpint(moats_player_get_moment(window_session(window)->player).phase, ==,
                  MOATS_PHASE_TREE);
  close_window(window);
}

static void
test_same_speed_closes_menu(void)
{
  MoatsWindow *window = open_window(NULL);
  GtkMenuButton *button = find_widget(find_widget(window, "transport"), "speed_button");
  GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(button));
  gtk_menu_button_popup(button);
  wait_until(gtk_widget_get_mapped(menu));
  gtk_widget_activate_action(GTK_WIDGET(window), "win.speed", "d", 1.0);
  wait_until(!gtk_widget_get_mapped(menu));
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/playback/same-speed-closes-menu", test_same_speed_closes_menu);
  g_test_add_func("/playback/real-file", test_real_file);
  g_test_add_func("/playback/keys", test_keys);
  g_test_add_func("/playback/timeline", test_timeline);
  g_test_add_func("/playback/camera", test_camera);
  g_test_add_func("/playback/parameters", test_parameters);
  return g_test_run();
}
