#include "app/files.h"
#include "app/harness.h"
#include "formats/json/json-writer.h"
#include "model/number-text.h"
#include "support/assertions.h"

static const MoatsInstance *
instance_of(MoatsWindow *window)
{
  return moats_player_get_run(window_session(window)->player)->instance;
}

/* Returns a text such as "r>t1 3, t1>t2 1/3". */
static char *
describe_arcs(MoatsWindow *window)
{
  const MoatsInstance *instance = instance_of(window);
  GString *text = g_string_new(NULL);
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    g_autofree char *cost = moats_number_to_string(&arc->cost, &instance->epsilon);
    g_string_append_printf(text, "%s%s>%s %s", a > 0 ? ", " : "",
                           moats_instance_vertex(instance, arc->tail)->id,
                           moats_instance_vertex(instance, arc->head)->id, cost);
  }
  return g_string_free(text, FALSE);
}

static void
type_and_enter(MoatsWindow *window, const char *text)
{
  xdotool("type '%s'", text);
  press(window, "Return");
}

static void
drag(MoatsWindow *window, MoatsPoint from, MoatsPoint to)
{
  point_at(canvas_of(window), from);
  xdotool("mousedown 1");
  point_at(canvas_of(window), moats_point_mix(from, to, 0.5));
  point_at(canvas_of(window), to);
  xdotool("mouseup 1");
  settle(window);
}

static MoatsPoint
place_of(MoatsWindow *window, guint vertex)
{
  MoatsViewport viewport = moats_canvas_get_viewport(canvas_of(window));
  return moats_viewport_to_pixels(&viewport,
                                  moats_instance_vertex(instance_of(window), vertex)->position);
}

static MoatsWindow *
open_empty_window(void)
{
  MoatsWindow *window = open_window(NULL);
  press(window, "ctrl+n");
  g_assert_cmpuint(instance_of(window)->vertices->len, ==, 0);
  return window;
}

static void
save_as(MoatsWindow *window, const char *path)
{
  xdotool("key ctrl+s");
  choose(window, path);
  wait_until(!moats_document_is_modified(window_session(window)->document));
}

static void
test_build_with_mouse(void)
{
  expect_chooser();
  const MoatsPoint root = { 150, 300 }, middle = { 420, 300 }, upper = { 700, 150 },
                   lower = { 700, 450 };
  MoatsWindow *window = open_empty_window();
  point_at(canvas_of(window), root);
  xdotool("click 1");
  settle(window);
  drag(window, root, middle);
  click(find_text(panel(window, "edit"), "Steiner"));
  settle(window);
  drag(window, middle, upper);
  click(find_text(panel(window, "edit"), "Terminal"));
  settle(window);
  drag(window, middle, lower);
  drag(window, root, lower);
  type_and_enter(window, "1+2eps");
  moats_assert_text(describe_arcs(window), "r>v1 1, v1>v2 1, v1>v3 1, r>v3 1 + 2ε");
  g_assert_cmpfloat(moats_point_distance(place_of(window, 0), root), <, 1.5);

  click(find_text(panel(window, "edit"), "Select"));
  drag(window, upper, (MoatsPoint){ 620, 100 });
  g_assert_cmpfloat(moats_point_distance(place_of(window, 2), (MoatsPoint){ 620, 100 }), <, 2);
  const MoatsScene *scene = moats_scene_area_get_scene(MOATS_SCENE_AREA(canvas_of(window)));
  MoatsPoint cost = moats_box_centre(
      moats_scene_bounds_of(scene, find_shape(window, (MoatsSubject){ MOATS_PART_COST, 0 })));
  drag(window, cost, (MoatsPoint){ cost.x + 56, cost.y });
  g_assert_nonnull(find_text(panel(window, "edit"), "Cost 7 "));
  press(window, "ctrl+z");
  g_assert_nonnull(find_text(panel(window, "edit"), "Cost 3 "));

  g_autofree char *path = g_build_filename(g_get_home_dir(), "drawn.json", NULL);
  save_as(window, path);
  settle(window);
  g_autofree char *drawn = moats_write_json(instance_of(window));
  close_window(window);
  window = open_window(path);
  moats_assert_text(moats_write_json(instance_of(window)), drawn);
  close_window(window);
}

static void
test_build_with_keyboard(void)
{
  MoatsWindow *window = open_empty_window();
  press(window, "n");
  press(window, "a n");
  press(window, "F2");
  type_and_enter(window, "a<b");
  press(window, "a Left a");
  type_and_enter(window, "1/3");
  moats_assert_text(describe_arcs(window), "r>a<b 1, a<b>r 1/3");
  press(window, "x");
  press(window, "w greater greater");
  moats_assert_text(describe_arcs(window), "r>a<b 3, r>a<b 1/3");
  type_and_enter(window, "0-eps");
  g_assert_nonnull(find_text(window, "is negative"));

  press(window, "Delete");
  press(window, "Right g ctrl+Up");
  g_assert_cmpfloat(place_of(window, 0).y, <, place_of(window, 1).y - 20);
  press(window, "ctrl+a Delete");
  g_assert_cmpuint(instance_of(window)->vertices->len, ==, 0);
  press(window, "ctrl+z ctrl+z ctrl+z");
  moats_assert_text(describe_arcs(window), "r>a<b 3, r>a<b 1/3");
  close_window(window);
}

/* The press that starts the drag is the second in one place, and yet no double click. */
static void
test_cost_of_arc_to_new_vertex(void)
{
  MoatsWindow *window = open_empty_window();
  point_at(canvas_of(window), (MoatsPoint){ 200, 200 });
  xdotool("click 1 mousedown 1");
  xdotool("mousemove_relative 90 0");
  xdotool("mousemove_relative 90 0");
  xdotool("mouseup 1");
  settle(window);
  type_and_enter(window, "3");
  moats_assert_text(describe_arcs(window), "r>v1 3");
  press(window, "a n");
  type_and_enter(window, "1+2e");
  g_assert_nonnull(find_text(window, "1+2eps"));
  type_and_enter(window, "1/3");
  moats_assert_text(describe_arcs(window), "r>v1 3, v1>v2 1/3");
  close_window(window);
}

static void
test_find_and_edit(void)
{
  MoatsWindow *window = open_window(NULL);
  click_subject(window, (MoatsSubject){ MOATS_PART_COST, 1 });
  press(window, "ctrl+4");
  g_assert_cmpuint(moats_editor_get_last_selected(window_session(window)->editor, MOATS_PART_ARC),
                   ==, 1);

  press(window, "ctrl+f z 3 Return");
  press(window, "t");
  g_assert_true(moats_instance_is_terminal(instance_of(window),
                                           moats_instance_find_vertex(instance_of(window), "z3")));
  press(window, "ctrl+f Escape s");
  g_assert_true(moats_instance_is_steiner(instance_of(window),
                                          moats_instance_find_vertex(instance_of(window), "z3")));
  close_window(window);
}

static void
test_shortcuts_window(void)
{
  MoatsWindow *window = open_empty_window();
  xdotool("key ctrl+question");
  wait_until(find_dialog(window) != NULL);
  GtkWidget *keys = find_dialog(window);
  focus(keys);
  g_assert_nonnull(find_text(keys, "Start or end an arc"));
  /* A dialog within the window shrinks to fit it. */
  g_assert_true(!GTK_IS_WINDOW(keys) ||
                (gtk_widget_get_width(keys) <= 1024 && gtk_widget_get_height(keys) <= 700));
  close_dialog(keys);
  close_window(window);
}

static void
test_run_keeps_its_place(void)
{
  MoatsWindow *window = open_window(NULL);
  moats_player_seek(window_session(window)->player, 17);
  press(window, "ctrl+4");
  drag(window, (MoatsPoint){ 5, 5 },
       (MoatsPoint){ place_of(window, 1).x + 60, place_of(window, 1).y + 70 });
  g_assert_nonnull(find_text(panel(window, "edit"), "2 vertices, 1 arc"));
  type_and_enter(window, "3eps");
  g_assert_cmpfloat(position_of(window), ==, 17);
  g_assert_nonnull(find_text(panel(window, "edit"), "10ε"));
  press(window, "n");
  g_assert_false(moats_player_get_run(window_session(window)->player)->solved);
  press(window, "s");
  g_assert_cmpfloat(position_of(window), ==, 17);
  close_window(window);
}

static void
test_command_ends_group(void)
{
  MoatsWindow *window = open_window(NULL);
  g_autoptr(MoatsEditor) editor = moats_editor_new(window_session(window)->document);
  guint n_vertices = moats_editor_get_instance(editor)->vertices->len;
  moats_editor_begin_group(editor);
  moats_editor_add_vertex(editor, (MoatsPoint){ 0, 0 }, MOATS_NONE);
  moats_editor_move(editor, (MoatsPoint){ 1, 1 }, 1);
  g_assert_cmpuint(moats_editor_get_instance(editor)->vertices->len, ==, n_vertices + 1);
  g_clear_object(&editor);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/editing/build-with-keyboard", test_build_with_keyboard);
  g_test_add_func("/editing/run-keeps-its-place", test_run_keeps_its_place);
  g_test_add_func("/editing/cost-of-arc-to-new-vertex", test_cost_of_arc_to_new_vertex);
  g_test_add_func("/editing/find-and-edit", test_find_and_edit);
  g_test_add_func("/editing/shortcuts-window", test_shortcuts_window);
  g_test_add_func("/editing/command-ends-group", test_command_ends_group);
  g_test_add_func("/editing/build-with-mouse", test_build_with_mouse);
  return g_test_run();
}
