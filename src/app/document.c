#include "app/document.h"

#include "app/glue.h"
#include "formats/load.h"
#include "model/generate.h"

/* Where an instance comes from, and what came of it. */
typedef struct {
  GFile *file;
  guint k;
  MoatsInstance *instance;
  GPtrArray *notes;
} Job;

struct _MoatsDocument {
  GObject parent_instance;
  MoatsSolution *solution;
  GFile *file;
  guint k;
  GCancellable *work; /* while busy */
};

G_DEFINE_FINAL_TYPE(MoatsDocument, moats_document, G_TYPE_OBJECT)

enum {
  REPLACED,
  REVISED,
  FAILED,
  NOTED,
  BUSY_CHANGED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void
free_job(gpointer data)
{
  Job *job = data;
  g_clear_object(&job->file);
  g_clear_pointer(&job->instance, moats_instance_unref);
  g_ptr_array_unref(job->notes);
  g_free(job);
}

static void
work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  if (job->instance == NULL) {
    g_autofree char *base_name = g_file_get_basename(job->file);
    g_autofree char *name = g_filename_display_name(base_name);
    job->instance = moats_load_file(job->file, name, NULL, job->notes, cancellable, &error);
  }
  MoatsSolution *solution =
      error == NULL ? moats_solution_new(job->instance, cancellable, &error) : NULL;
  if (solution != NULL)
    g_task_return_pointer(task, solution, (GDestroyNotify)moats_solution_unref);
  else
    g_task_return_error(task, error);
}

static void
adopt(MoatsDocument *self, const Job *job, MoatsSolution *solution)
{
  gboolean same = job->k > 0 && self->k > 0;
  g_clear_pointer(&self->solution, moats_solution_unref);
  self->solution = solution;
  g_set_object(&self->file, job->file);
  self->k = job->k;
  g_signal_emit(self, signals[same ? REVISED : REPLACED], 0);
  for (guint i = 0; i < job->notes->len; i++)
    g_signal_emit(self, signals[NOTED], 0, g_ptr_array_index(job->notes, i));
}

static void
work_done_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsDocument *self = MOATS_DOCUMENT(source);
  g_autoptr(GError) error = NULL;
  MoatsSolution *solution = g_task_propagate_pointer(G_TASK(result), &error);
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  g_clear_object(&self->work);
  if (solution != NULL)
    adopt(self, g_task_get_task_data(G_TASK(result)), solution);
  else
    g_signal_emit(self, signals[FAILED], 0, error->message);
  g_signal_emit(self, signals[BUSY_CHANGED], 0);
}

static void
start(MoatsDocument *self, Job job)
{
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
  self->work = g_cancellable_new();
  job.notes = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GTask) task = g_task_new(self, self->work, work_done_cb, NULL);
  g_task_set_task_data(task, g_memdup2(&job, sizeof job), free_job);
  g_task_run_in_thread(task, work_in_thread);
  g_signal_emit(self, signals[BUSY_CHANGED], 0);
}

void
moats_document_open_file(MoatsDocument *self, GFile *file)
{
  start(self, (Job){ .file = g_object_ref(file) });
}

void
moats_document_open_bad_example(MoatsDocument *self, guint k, const MoatsRational *epsilon)
{
  start(self, (Job){ .k = k, .instance = moats_generate_bad_example(k, epsilon) });
}

void
moats_document_cancel(MoatsDocument *self)
{
  if (self->work == NULL)
    return;
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
  g_signal_emit(self, signals[BUSY_CHANGED], 0);
}

gboolean
moats_document_is_busy(MoatsDocument *self)
{
  return self->work != NULL;
}

const MoatsSolution *
moats_document_get_solution(MoatsDocument *self)
{
  return self->solution;
}

GFile *
moats_document_get_file(MoatsDocument *self)
{
  return self->file;
}

guint
moats_document_get_k(MoatsDocument *self)
{
  return self->k;
}

static void
moats_document_finalize(GObject *object)
{
  MoatsDocument *self = MOATS_DOCUMENT(object);
  g_clear_pointer(&self->solution, moats_solution_unref);
  g_clear_object(&self->file);
  g_clear_object(&self->work);
  G_OBJECT_CLASS(moats_document_parent_class)->finalize(object);
}

static void
moats_document_class_init(MoatsDocumentClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_document_finalize;
  signals[REPLACED] = moats_signal_new(class, "replaced", G_TYPE_NONE);
  signals[REVISED] = moats_signal_new(class, "revised", G_TYPE_NONE);
  signals[FAILED] = moats_signal_new(class, "failed", G_TYPE_STRING);
  signals[NOTED] = moats_signal_new(class, "noted", G_TYPE_STRING);
  signals[BUSY_CHANGED] = moats_signal_new(class, "busy-changed", G_TYPE_NONE);
}

static void
moats_document_init(MoatsDocument *self)
{
}

MoatsDocument *
moats_document_new(void)
{
  return g_object_new(MOATS_TYPE_DOCUMENT, NULL);
}
