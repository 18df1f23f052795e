#include "cli/export-progress.h"

#include <glib-unix.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define PROGRESS_FORMAT "\rExporting: %3d%%"
#define BLANK_LINE "\r                 \r"

typedef struct {
  int number;
  GCancellable *cancellable;
  guint source;
  gboolean caught;
} SignalHandler;

static gboolean
caught_cb(gpointer data)
{
  SignalHandler *handler = data;
  handler->caught = TRUE;
  g_cancellable_cancel(handler->cancellable);
  return G_SOURCE_CONTINUE;
}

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
  SignalHandler handlers[] = { { .number = SIGINT }, { .number = SIGTERM }, { .number = SIGHUP } };
  for (guint i = 0; i < G_N_ELEMENTS(handlers); i++) {
    /* A signal that is ignored, as under nohup, stays ignored. */
    struct sigaction action;
    handlers[i].cancellable = cancellable;
    if (sigaction(handlers[i].number, NULL, &action) == 0 && action.sa_handler != SIG_IGN)
      handlers[i].source = g_unix_signal_add(handlers[i].number, caught_cb, &handlers[i]);
  }

  gboolean on_terminal = isatty(STDERR_FILENO);
  g_autoptr(GAsyncResult) result = NULL;
  moats_export_async(job, path, cancellable, on_terminal ? show_progress_cb : NULL, done_cb,
                     &result);
  while (result == NULL)
    g_main_context_iteration(NULL, TRUE);
  if (on_terminal)
    (void)fputs(BLANK_LINE, stderr);

  for (guint i = 0; i < G_N_ELEMENTS(handlers); i++) {
    g_clear_handle_id(&handlers[i].source, g_source_remove);
    if (handlers[i].caught)
      (void)raise(handlers[i].number);
  }
  return moats_export_finish(result, error);
}
