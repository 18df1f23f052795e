#include "export/export.h"

#include "bound/solve.h"

#define BOUND_SECONDS 10.0

static gboolean (*const writers[])(const MoatsExporter *exporter, GError **error) = {
  [MOATS_OUTPUT_PAGES] = moats_write_pdf,
  [MOATS_OUTPUT_TEXT] = moats_write_text,
  [MOATS_OUTPUT_IMAGE] = moats_write_png,
  [MOATS_OUTPUT_FILM] = moats_write_film,
};

static gboolean
lacks_bound(const MoatsExportJob *job)
{
  return job->request.view == MOATS_SLIDE_PROOF && job->request.bound == NULL &&
         (job->choice == MOATS_SLIDES_STAGES || job->request.stage >= MOATS_STAGE_CHAIN);
}

gboolean
moats_export(const MoatsExportJob *asked, const char *path, GCancellable *cancellable,
             MoatsProgressFunc progress, gpointer data, GError **error)
{
  MoatsExportJob completed = *asked, *job = &completed;
  g_autoptr(MoatsBound) bound = NULL;
  if (lacks_bound(job))
    job->request.bound = bound = moats_bound_search(moats_export_job_get_timeline(job),
                                                    BOUND_SECONDS, NULL, NULL, cancellable, NULL);

  g_autoptr(MoatsSlideMaker) maker = moats_export_job_new_slide_maker(job);
  g_autoptr(MoatsPendingFile) file = moats_pending_file_new(path, error);
  MoatsExporter exporter = { job, maker, file, cancellable, progress, data };
  if (file != NULL && writers[moats_export_format_info(job->format)->kind](&exporter, error) &&
      moats_exporter_advance(&exporter, 1, error) && moats_pending_file_commit(file, error))
    return TRUE;
  g_autofree char *name = g_utf8_make_valid(path, -1);
  g_prefix_error(error, "%s: ", name);
  return FALSE;
}

typedef struct {
  MoatsExportJob *job;
  char *path;
  MoatsProgressFunc progress;
  gpointer data;
  int percent; /* atomic */
} ExportTask;

static void
free_export_task(gpointer data)
{
  ExportTask *self = data;
  moats_export_job_free(self->job);
  g_free(self->path);
  g_free(self);
}

static gboolean
report_progress_cb(gpointer task)
{
  ExportTask *self = g_task_get_task_data(task);
  if (!g_task_get_completed(task))
    self->progress(g_atomic_int_get(&self->percent) / 100.0, self->data);
  return G_SOURCE_REMOVE;
}

/* Wakes the main context only for each new percent. */
static void
relay_progress_cb(double share, gpointer task)
{
  ExportTask *self = g_task_get_task_data(task);
  int percent = (int)(100 * share);
  if (g_atomic_int_exchange(&self->percent, percent) == percent)
    return;
  g_autoptr(GSource) source = g_idle_source_new();
  g_task_attach_source(task, source, report_progress_cb);
}

static void
export_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ExportTask *self = data;
  GError *error = NULL;
  if (moats_export(self->job, self->path, cancellable,
                   self->progress != NULL ? relay_progress_cb : NULL, task, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

void
moats_export_async(const MoatsExportJob *job, const char *path, GCancellable *cancellable,
                   MoatsProgressFunc progress, GAsyncReadyCallback done, gpointer data)
{
  ExportTask export_task = { moats_export_job_copy(job), g_strdup(path), progress, data, -1 };
  g_autoptr(GTask) task = g_task_new(NULL, cancellable, done, data);
  /* A cancellation that comes after the rename must not be reported as one. */
  g_task_set_check_cancellable(task, FALSE);
  g_task_set_task_data(task, g_memdup2(&export_task, sizeof export_task), free_export_task);
  g_task_run_in_thread(task, export_in_thread);
}

gboolean
moats_export_finish(GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean(G_TASK(result), error);
}
