#include "cli/export-progress.h"

#include "base/system.h"

#define PROGRESS_FORMAT "\rExporting: %3d%%"
#define BLANK_LINE "\r                 \r"

static void
show_progress_cb(double share, gpointer data)
{
  (void)fprintf(stderr, PROGRESS_FORMAT, (int)lround(100 * share));
}

static void
done_cb(GObject *source, GAsyncResult *result, gpointer slot)
{
  *(GAsyncResult **)slot = g_object_ref(result);
}

gboolean
moats_export_with_progress(const MoatsExportJob *job, const char *path, GError **error)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  moats_system_hold_interrupts(cancellable);
  gboolean on_terminal = moats_system_is_terminal(stderr);
  g_autoptr(GAsyncResult) result = NULL;
  moats_export_async(job, path, cancellable, on_terminal ? show_progress_cb : NULL, done_cb,
                     &result);
  while (result == NULL)
    g_main_context_iteration(NULL, TRUE);
  if (on_terminal)
    (void)fputs(BLANK_LINE, stderr);
  moats_system_release_interrupts();
  return moats_export_finish(result, error);
}
