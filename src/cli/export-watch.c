#include "cli/export-watch.h"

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
} Trap;

static gboolean
caught_cb(gpointer data)
{
  Trap *trap = data;
  trap->caught = TRUE;
  g_cancellable_cancel(trap->cancellable);
  return G_SOURCE_CONTINUE;
}

/* A signal that is ignored, as under nohup, stays ignored. */
static void
set_trap(Trap *trap, GCancellable *cancellable)
{
  struct sigaction action;
  trap->cancellable = cancellable;
  if (sigaction(trap->number, NULL, &action) == 0 && action.sa_handler != SIG_IGN)
    trap->source = g_unix_signal_add(trap->number, caught_cb, trap);
}

static void
release_trap(Trap *trap)
{
  g_clear_handle_id(&trap->source, g_source_remove);
  if (trap->caught)
    (void)raise(trap->number);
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
moats_export_and_watch(const MoatsExportJob *job, const char *path, GError **error)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  Trap traps[] = { { .number = SIGINT }, { .number = SIGTERM }, { .number = SIGHUP } };
  for (guint i = 0; i < G_N_ELEMENTS(traps); i++)
    set_trap(&traps[i], cancellable);

  gboolean on_terminal = isatty(STDERR_FILENO);
  g_autoptr(GAsyncResult) result = NULL;
  moats_export_async(job, path, cancellable, on_terminal ? show_progress_cb : NULL, done_cb,
                     &result);
  while (result == NULL)
    g_main_context_iteration(NULL, TRUE);
  if (on_terminal)
    (void)fputs(BLANK_LINE, stderr);

  for (guint i = 0; i < G_N_ELEMENTS(traps); i++)
    release_trap(&traps[i]);
  return moats_export_finish(result, error);
}
