#include <glib/gstdio.h>

#include "app/files.h"
#include "model/generate.h"

static gboolean
is_modified(MoatsWindow *window)
{
  wait_until(!moats_files_is_saving(moats_window_get_context(window)->files));
  return moats_document_is_modified(window_session(window)->document);
}

static void
focus_and_press(MoatsWindow *window, const char *keys)
{
  focus(window);
  xdotool("key %s", keys);
}

static char *
in_home(const char *name)
{
  return g_build_filename(g_get_home_dir(), name, NULL);
}

static void
test_new_and_save_as(void)
{
  expect_chooser();
  g_autofree char *stem = in_home("fresh"), *path = write_file("fresh.json", "older");
  g_free(write_file("fresh-too.json", "")); /* so that the chooser cannot complete the name */
  MoatsWindow *window = open_window(NULL);
  add_bookmark(window);
  focus_and_press(window, "ctrl+n");
  answer(window, "Save Changes?", "Discard");
  wait_until(moats_document_get_instance(window_session(window)->document)->vertices->len == 0);
  g_assert_cmpstr(gtk_stack_get_visible_child_name(find_widget(window, "views")), ==, "edit");
  focus_and_press(window, "ctrl+s");
  choose(window, stem);
  answer(window, "“fresh.json” already exists", "Save Anyway");
  g_assert_false(is_modified(window));
  g_assert_true(file_has(path, "\"name\": \"fresh\""));
  close_window(window);

  window = open_window(path);
  g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "fresh – Moats");
  close_window(window);
}

static void
test_losses(void)
{
  expect_chooser();
  g_autofree char *path = write_file("lossy.stp", "# by hand\n" PATH_STP);
  g_autofree char *native = in_home("lossy.json");
  MoatsWindow *window = open_window(path);
  add_bookmark(window);
  focus_and_press(window, "ctrl+s");
  answer(window, "was not written by Moats", "Cancel");
  g_assert_true(file_has(path, "# by hand"));

  focus_and_press(window, "ctrl+s");
  answer(window, "cannot hold", "Save Anyway");
  g_assert_true(is_modified(window));
  g_assert_false(file_has(path, "# by hand"));

  focus_and_press(window, "ctrl+s");
  answer(window, "tour", "Save as JSON");
  choose(window, native);
  g_assert_false(is_modified(window));
  g_assert_true(file_has(native, "Mine"));
  close_window(window);
}

static void
test_undirected_json(void)
{
  g_autofree char *path =
      write_file("edge.json", "{\"directed\": false, \"nodes\": [{\"id\": 1}, {\"id\": 2}],"
                              " \"edges\": [{\"source\": 1, \"target\": 2, \"cost\": 1}]}");
  MoatsWindow *window = open_window(path);
  focus_and_press(window, "ctrl+s");
  answer(window, "an undirected edge becomes two arcs", "Cancel");
  g_assert_true(file_has(path, "false"));
  close_window(window);
}

static void
test_failure(void)
{
  g_autofree char *folder = in_home("gone");
  g_assert_no_errno(g_mkdir(folder, 0700));
  g_autofree char *path = write_file("gone/path.json", PATH_JSON("4"));
  MoatsWindow *window = open_window(path);
  add_bookmark(window);
  g_assert_no_errno(g_unlink(path));
  g_assert_no_errno(g_rmdir(folder));
  focus_and_press(window, "ctrl+w");
  answer(window, "Save the Last Copy?", "Save");
  answer(window, "path.json: ", "Close");
  g_assert_true(is_modified(window));
  g_assert_true(gtk_widget_get_realized(GTK_WIDGET(window)));
  abandon(window);
}

static void
test_order_and_closing(void)
{
  g_autofree char *path = write_file("order.json", PATH_JSON("4"));
  MoatsWindow *window = g_object_ref(open_window(path));
  add_bookmark(window);
  g_autoptr(MoatsInstance) last =
      moats_instance_copy(moats_document_get_instance(window_session(window)->document));
  moats_instance_set_name(last, "The last word");
  moats_files_save(moats_window_get_context(window)->files, FALSE);
  moats_document_edit(window_session(window)->document, last, MOATS_CHANGE_WORK);
  moats_files_save(moats_window_get_context(window)->files, FALSE);
  gtk_window_close(GTK_WINDOW(window));
  wait_until(!gtk_widget_get_realized(GTK_WIDGET(window)));
  g_assert_true(file_has(path, "The last word") && file_has(path, "teal"));
  wait_until(count_autosaves() == 0);
  g_object_unref(window);
}

static void
test_save_outlasts_its_instance(void)
{
  expect_chooser();
  g_autofree char *path = write_file("first.json", PATH_JSON("4")), *copy = in_home("copy.json");
  MoatsWindow *window = open_window(path);
  focus_and_press(window, "ctrl+shift+s");
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) other =
      moats_generate_bad_example(MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon);
  moats_document_open_instance(window_session(window)->document, other);
  wait_until(moats_document_get_k(window_session(window)->document) > 0);
  choose(window, copy);
  g_assert_false(is_modified(window));
  g_assert_null(moats_document_get_file(window_session(window)->document));
  g_assert_true(file_has(copy, "teal"));
  close_window(window);
}

static void
test_closing_asks_once(void)
{
  MoatsWindow *window = g_object_ref(open_window(NULL));
  add_bookmark(window);
  wait_until(count_autosaves() == 1);
  gtk_window_close(GTK_WINDOW(window));
  gtk_window_close(GTK_WINDOW(window));
  /* Closing again cancels a dialog that is inside the window. */
  if (!MOATS_DIALOGS_ARE_INSIDE)
    answer(window, "Save Changes?", "Cancel");
  g_assert_null(find_dialog(window));
  focus_and_press(window, "ctrl+q");
  answer(window, "Save Changes?", "Discard");
  wait_until(!gtk_widget_get_realized(GTK_WIDGET(window)) && count_autosaves() == 0);
  g_object_unref(window);
}

/* With no event under way to hold the window, it is freed before the dialog. */
static void
test_dialog_outlives_window(void)
{
  MoatsWindow *window = open_window(NULL);
  add_bookmark(window);
  gtk_window_close(GTK_WINDOW(window));
  wait_until(find_dialog(window) != NULL && find_button(find_dialog(window), "Discard") != NULL);
  g_autoptr(GtkWidget) dialog = g_object_ref(find_dialog(window));
  g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
  g_signal_emit_by_name(find_button(dialog, "Discard"), "clicked");
  wait_until(window == NULL);
  g_assert_null(GTK_IS_WINDOW(dialog) ? (gpointer)gtk_window_get_transient_for(GTK_WINDOW(dialog))
                                      : gtk_widget_get_root(dialog));
}

static void
test_header(void)
{
  g_autofree char *path = write_file("named.json", PATH_JSON("4"));
  MoatsWindow *window = open_window(path);
  g_assert_nonnull(find_text(find_widget(window, "header_bar"), "named.json"));
  g_assert_null(find_text(find_widget(window, "header_bar"), "•"));
  add_bookmark(window);
  g_assert_nonnull(find_text(find_widget(window, "header_bar"), "• named.json"));
  g_assert_nonnull(find_text(find_widget(window, "header_bar"), "Unsaved"));
  focus_and_press(window, "ctrl+s");
  g_assert_false(is_modified(window));
  g_assert_null(find_text(find_widget(window, "header_bar"), "Unsaved"));
  close_window(window);
}

static void
test_deleted_file(void)
{
  g_autofree char *path = write_file("last.json", PATH_JSON("4"));
  MoatsWindow *window = g_object_ref(open_window(path));
  g_assert_no_errno(g_unlink(path));
  wait_until(find_text(find_widget(window, "header_bar"), "Not on disk") != NULL &&
             count_autosaves() == 1);

  /* A script may take its time between deleting a file and writing it again. */
  g_free(write_file("last.json", PATH_JSON("6")));
  wait_until(find_text(window, "Reloaded last.json") != NULL);
  wait_until(count_autosaves() == 0);
  g_assert_false(is_modified(window));
  g_assert_null(find_dialog(window));

  /* Here the watch has no time to notice. */
  g_assert_no_errno(g_unlink(path));
  g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()), "quit", NULL);
  answer(window, "Save the Last Copy?", "Save");
  wait_until(!gtk_widget_get_realized(GTK_WIDGET(window)) && count_autosaves() == 0);
  g_assert_true(file_has(path, "\"cost\": 6"));
  g_object_unref(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/saving/undirected-json", test_undirected_json);
  g_test_add_func("/saving/failure", test_failure);
  g_test_add_func("/saving/order-and-closing", test_order_and_closing);
  g_test_add_func("/saving/closing-asks-once", test_closing_asks_once);
  g_test_add_func("/saving/dialog-outlives-window", test_dialog_outlives_window);
  g_test_add_func("/saving/header", test_header);
  g_test_add_func("/saving/deleted-file", test_deleted_file);
  g_test_add_func("/saving/new-and-save-as", test_new_and_save_as);
  g_test_add_func("/saving/save-outlasts-its-instance", test_save_outlasts_its_instance);
  g_test_add_func("/saving/losses", test_losses);
  return g_test_run();
}
