/* A worker may lose its core just before it lets go of its task, and whatever the task holds is
 * then freed in that thread. So no task may have a window, or any part of one, as its source. */
#include "app/dialogs/export-dialog.h"
#include "app/files.h"

/* The linker sends Moats's calls to the second of these. */
void __real_g_task_run_in_thread(GTask *task, GTaskThreadFunc work);
void __wrap_g_task_run_in_thread(GTask *task, GTaskThreadFunc work);

static guint n_tasks;

void
__wrap_g_task_run_in_thread(GTask *task, GTaskThreadFunc work)
{
  GObject *source = g_task_get_source_object(task);
  if (source != NULL)
    g_error("a worker may be the last to hold a %s", G_OBJECT_TYPE_NAME(source));
  n_tasks++;
  __real_g_task_run_in_thread(task, work);
}

static void
test_files(void)
{
  g_autofree char *path = write_file("path.json", PATH_JSON("4"));
  MoatsWindow *window = open_window(path);
  g_assert_cmpuint(n_tasks, >, 0);
  guint n_before = n_tasks;
  moats_files_offer_recovery(moats_window_get_context(window)->files);
  g_assert_cmpuint(n_tasks, >, n_before);

  const MoatsInstance *first = moats_document_get_instance(window_session(window)->document);
  g_free(write_file("path.json", PATH_JSON("6")));
  wait_until(moats_document_get_instance(window_session(window)->document) != first);

  add_bookmark(window);
  wait_until(count_autosaves() == 1);
  moats_files_save(moats_window_get_context(window)->files, FALSE);
  wait_until(!moats_document_is_modified(window_session(window)->document) &&
             count_autosaves() == 0);
  close_window(window);
}

static void
test_closing_during_preview(void)
{
  MoatsWindow *window = open_window(NULL);
  MoatsExportRequest request = { .runs = moats_player_get_runs(window_session(window)->player) };
  moats_export_dialog_present(GTK_WINDOW(window), &request);
  GtkWindow *dialog = find_dialog(window);
  g_object_add_weak_pointer(G_OBJECT(dialog), (gpointer *)&dialog);
  gtk_window_close(dialog);
  wait_until(dialog == NULL);
  close_window(window);
}

int
main(int argc, char **argv)
{
  harness_init(&argc, &argv);
  g_test_add_func("/threads/files", test_files);
  g_test_add_func("/threads/closing-during-preview", test_closing_during_preview);
  return g_test_run();
}
