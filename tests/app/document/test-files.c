#include <stdio.h>
#include <string.h>

#include "app/files.h"

static void
drop(MoatsWindow *window, const char *path)
{
  g_autoptr(GListModel) controllers =
      gtk_widget_observe_controllers(find_widget(window, "content"));
  g_autoptr(GObject) target = g_list_model_get_item(controllers, 0);
  g_auto(GValue) value = G_VALUE_INIT;
  g_value_take_object(g_value_init(&value, G_TYPE_FILE), g_file_new_for_path(path));
  gboolean taken = FALSE;
  g_signal_emit_by_name(GTK_DROP_TARGET(target), "drop", &value, 0.0, 0.0, &taken);
  g_assert_true(taken);
  settle(window);
}

static void
test_dialog(void)
{
  expect_chooser();
  g_autofree char *path = write_file("path.stp", PATH_STP);
  MoatsWindow *window = open_window(NULL);
  xdotool("key ctrl+o");
  choose(window, path);
  wait_until(find_text(window, "3 vertices") != NULL);
  g_assert_false(gtk_widget_get_visible(find_widget(window, "parameters")));
  close_window(window);
}

static void
test_bad_file_changes_nothing(void)
{
  g_autofree char *good = write_file("good.stp", PATH_STP);
  g_autofree char *bad = write_file("<b>ad.stp", "SECTION Graph\nNodes 2\nE 1 2 -4\nEND\n");
  MoatsWindow *window = open_window(good);
  xdotool("key End");
  drop(window, bad);
  wait_until(find_dialog(window) != NULL);
  g_assert_nonnull(find_text(find_dialog(window), "<b>ad.stp:3: the cost -4 is negative"));
  g_assert_nonnull(find_text(window, "The tree costs 9"));
  close_window(window);
}

static void
test_missing_file_at_launch(void)
{
  MoatsWindow *window = open_window("no such file.json");
  wait_until(find_dialog(window) != NULL);
  g_assert_nonnull(find_text(find_dialog(window), "no such file.json"));
  g_assert_cmpuint(moats_document_get_k(window_session(window)->document), ==, 6);
  close_window(window);
}

static void
test_infeasible(void)
{
  g_autofree char *path = write_file(
      "cut.stp", "SECTION Graph\nNodes 3\nA 1 2 1\nEND\nSECTION Terminals\nT 1\nT 2\nT 3\nEND\n");
  MoatsWindow *window = open_window(NULL);
  drop(window, path);
  g_assert_true(is_editing(window));
  wait_until(find_text(panel(window, "edit"), "No path leads from the root 1 to 3") != NULL);
  xdotool("key ctrl+1 space End");
  g_assert_nonnull(find_text(panel(window, "run"), "No path leads from the root 1 to 3"));
  g_assert_cmpfloat(position_of(window), ==, 0);
  close_window(window);
}

static void
test_notes(void)
{
  g_autofree char *path = write_file("noisy.stp", PATH_STP "Foo 1\nBar 2\nBaz 3\n");
  MoatsWindow *window = open_window(path);
  wait_until(find_text(window, "“Foo” is not a known keyword") != NULL);
  g_assert_true(gtk_widget_activate(gtk_widget_get_parent(find_text(window, "2 More"))));
  answer(window, "noisy.stp:12: “Baz”", "Close");
  close_window(window);
}

static void
write_in_place(const char *path, const char *mode, const char *text)
{
  FILE *file = fopen(path, mode);
  g_assert_nonnull(file);
  g_assert_cmpint(fputs(text, file), >=, 0);
  g_assert_no_errno(fclose(file));
}

static gboolean
first_cost_is(MoatsWindow *window, long wanted)
{
  MoatsRational cost = moats_rational_small(wanted, 1);
  const MoatsInstance *instance = moats_player_get_runs(window_session(window)->player)->instance;
  return moats_rational_compare(&moats_instance_arc(instance, 0)->cost.value, &cost) == 0;
}

static void
test_reload(void)
{
  g_autofree char *path = write_file("script.json", PATH_JSON("4"));
  MoatsWindow *window = open_window(path);
  xdotool("key Right plus");
  settle(window);
  MoatsCamera camera = moats_canvas_get_camera(canvas_of(window));
  g_free(write_file("script.json", PATH_JSON("6")));
  wait_until(first_cost_is(window, 6));
  g_assert_false(moats_document_is_modified(window_session(window)->document));
  g_assert_cmpfloat(position_of(window), ==, 1);
  MoatsCamera later = moats_canvas_get_camera(canvas_of(window));
  g_assert_cmpmem(&camera, sizeof camera, &later, sizeof later);

  write_in_place(path, "w", PATH_JSON("7"));
  wait_until(first_cost_is(window, 7));
  xdotool("key ctrl+z");
  wait_until(first_cost_is(window, 6));
  g_assert_true(moats_document_is_modified(window_session(window)->document));
  abandon(window);
}

static void
test_half_written(void)
{
  g_autofree char *path = write_file("slow.stp", PATH_STP);
  MoatsWindow *window = open_window(path);
  write_in_place(path, "w", "SECTION Graph\nNodes 3\nA 1 2 8\n");
  wait_until(find_text(window, "Not reloaded: slow.stp") != NULL);
  g_assert_null(find_dialog(window));
  g_assert_false(moats_document_can_undo(window_session(window)->document));
  g_assert_true(
      moats_document_is_modified(window_session(window)->document)); /* it has the last good copy */
  write_in_place(path, "a", strstr(PATH_STP, "A 2 3"));
  wait_until(first_cost_is(window, 8));
  close_window(window);
}

static void
test_reload_with_edits(void)
{
  g_autofree char *path = write_file("both.json", PATH_JSON("4"));
  MoatsWindow *window = open_window(path);
  add_bookmark(window);
  write_in_place(path, "w", PATH_JSON("6"));
  answer(window, "you have unsaved edits", "Keep My Edits");
  g_assert_true(first_cost_is(window, 4));
  moats_files_save(moats_window_get_context(window)->files, FALSE);
  answer(window, "Overwrite the Newer File?", "Cancel");
  g_assert_false(file_has(path, "Mine"));

  write_in_place(path, "w", PATH_JSON("7"));
  answer(window, "you have unsaved edits", "Reload");
  wait_until(first_cost_is(window, 7));
  moats_document_undo(window_session(window)->document);
  moats_files_save(moats_window_get_context(window)->files, FALSE);
  wait_until(!moats_files_is_saving(moats_window_get_context(window)->files));
  g_assert_true(file_has(path, "Mine"));
  close_window(window);
}

/* A list of arcs has no place for the kinds or positions of vertices. */
static void
test_reload_arc_list(void)
{
  g_autofree char *path = write_file("arcs.csv", "a,b,4\nb,c,1\n");
  MoatsWindow *window = open_window(path);
  g_autoptr(MoatsInstance) picked =
      moats_instance_copy(moats_document_get_instance(window_session(window)->document));
  moats_instance_set_root(picked, 0);
  moats_instance_vertex(picked, 2)->terminal = TRUE;
  moats_document_edit(window_session(window)->document, picked, MOATS_CHANGE_WORK);
  settle(window);
  xdotool("key plus");

  write_in_place(path, "w", "d,c,6\nb,d,1\na,b,4\n");
  answer(window, "you have unsaved edits", "Reload");
  wait_until(first_cost_is(window, 6));
  const MoatsInstance *reloaded = moats_document_get_instance(window_session(window)->document);
  g_assert_cmpuint(reloaded->root, ==, moats_instance_find_vertex(reloaded, "a"));
  g_assert_cmpuint(moats_instance_count_terminals(reloaded), ==, 1);
  g_assert_true(moats_instance_is_terminal(reloaded, moats_instance_find_vertex(reloaded, "c")));
  g_assert_true(moats_document_is_modified(window_session(window)->document));
  g_assert_cmpfloat(moats_canvas_get_camera(canvas_of(window)).doublings, ==, 0);
  abandon(window);
}

#define ROAD(toll)                                                                                 \
  "{\"directed\": true, \"nodes\": [{\"id\": 1}, {\"id\": 2}], \"edges\":"                         \
  " [{\"source\": 1, \"target\": 2, \"miles\": 30, \"toll\": " toll "}]}"

static void
test_unclear_cost(void)
{
  g_autofree char *path = write_file("road.json", ROAD("2"));
  MoatsWindow *window = open_window(NULL);
  drop(window, path);
  wait_until(find_dialog(window) != NULL);
  focus(find_dialog(window));
  g_assert_nonnull(find_text(find_dialog(window), "Every cost is 1"));
  xdotool("key Down Return");
  wait_until(find_text(window, "2 vertices") != NULL);
  settle(window);
  g_assert_true(first_cost_is(window, 2));
  g_assert_cmpstr(gtk_stack_get_visible_child_name(find_widget(window, "views")), ==, "edit");
  write_in_place(path, "w", ROAD("3"));
  wait_until(first_cost_is(window, 3));
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/files/bad-file-changes-nothing", test_bad_file_changes_nothing);
  g_test_add_func("/files/missing-file-at-launch", test_missing_file_at_launch);
  g_test_add_func("/files/infeasible", test_infeasible);
  g_test_add_func("/files/notes", test_notes);
  g_test_add_func("/files/reload", test_reload);
  g_test_add_func("/files/half-written", test_half_written);
  g_test_add_func("/files/reload-with-edits", test_reload_with_edits);
  g_test_add_func("/files/reload-arc-list", test_reload_arc_list);
  g_test_add_func("/files/unclear-cost", test_unclear_cost);
  g_test_add_func("/files/dialog", test_dialog);
  return g_test_run();
}
