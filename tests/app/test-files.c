#include "app/harness.h"

#define PATH_STP "SECTION Graph\nNodes 3\nA 1 2 4\nA 2 3 5\nEND\nSECTION Terminals\nT 1\nT 3\nEND\n"

static void
drop(MoatsWindow *window, const char *path)
{
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(window->content);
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
  g_autofree char *path = write_file("path.stp", PATH_STP);
  MoatsWindow *window = open_window(NULL);
  xdotool("key ctrl+o");
  wait_until(find_dialog(window) != NULL);
  focus(find_dialog(window));
  xdotool("key ctrl+l type '%s'", path);
  wait_until(gtk_widget_is_sensitive(gtk_window_get_default_widget(find_dialog(window))));
  xdotool("key Return");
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
  g_assert_cmpuint(moats_document_get_k(window->document), ==, 6);
  close_window(window);
}

static void
test_infeasible(void)
{
  g_autofree char *path = write_file(
      "cut.stp", "SECTION Graph\nNodes 3\nA 1 2 1\nEND\nSECTION Terminals\nT 1\nT 2\nT 3\nEND\n");
  MoatsWindow *window = open_window(NULL);
  drop(window, path);
  g_assert_nonnull(find_text(window, "No path leads from the root 1 to 3"));
  xdotool("key space End");
  g_assert_cmpfloat(position_of(window), ==, 0);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/files/dialog", test_dialog);
  g_test_add_func("/files/bad-file-changes-nothing", test_bad_file_changes_nothing);
  g_test_add_func("/files/missing-file-at-launch", test_missing_file_at_launch);
  g_test_add_func("/files/infeasible", test_infeasible);
  return g_test_run();
}
