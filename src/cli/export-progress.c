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

/* A signal that is ignored, as under nohup, stays ignored. */
static void
install_handler(SignalHandler *handler, GCancellable *cancellable)
{
  struct sigaction action;
  handler->cancellable = cancellable;
  if (sigaction(handler->number, NULL, &action) == 0 && action.sa_handler != SIG_IGN)
    handler->source = g_unix_signal_add(handler->number, caught_cb, handler);
}

static void
remove_handler(SignalHandler *handler)
{
  g_clear_handle_id(&handler->source, g_source_remove);
  if (handler->caught)
    (void)raise(handler->number);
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
  for (guint i = 0; i < G_N_ELEMENTS(handlers); i++)
    install_handler(&handlers[i], cancellable);

  gboolean on_terminal = isatty(STDERR_FILENO);
  g_autoptr(GAsyncResult) result = NULL;
  moats_export_async(job, path, cancellable, on_terminal ? show_progress_cb : NULL, done_cb,
                     &result);
  while (result == NULL)
    g_main_context_iteration(NULL, TRUE);
  if (on_terminal)
    (void)fputs(BLANK_LINE, stderr);

  for (guint i = 0; i < G_N_ELEMENTS(handlers); i++)
    remove_handler(&handlers[i]);
  return moats_export_finish(result, error);
}
