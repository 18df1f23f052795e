#include "app/document.h"

#include "app/glue.h"
#include "base/error.h"
#include "model/generate.h"

/* Where an instance comes from, and what came of it. */
typedef struct {
  MoatsOrigin *origin; /* is read unless the instance is given */
  MoatsContents contents;
  gboolean is_revision, is_unsaved;
  MoatsProgress progress;
  GMutex *revising; /* the document's */
} Job;

struct _MoatsDocument {
  GObject parent_instance;
  MoatsRuns *runs;
  MoatsOrigin *origin;
  MoatsHistory *history;
  gboolean file_is_lost;
  guint serial;
  GCancellable *work; /* while busy */
  const Job *job;     /* of that work */
  GMutex revising;    /* held while a revision is solved */
};

G_DEFINE_FINAL_TYPE(MoatsDocument, moats_document, G_TYPE_OBJECT)

enum {
  REPLACED,
  REVISED,
  FAILED,
  COST_UNCLEAR,
  NOTED,
  STATE_CHANGED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void
free_job(gpointer data)
{
  Job *job = data;
  moats_origin_set(&job->origin, NULL);
  moats_contents_clear(&job->contents);
  g_free(job);
}

static void
work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  if (job->contents.instance == NULL) {
    g_autoptr(GBytes) bytes = moats_origin_fetch(job->origin, cancellable, &error);
    if (bytes != NULL && moats_contents_read(&job->contents, job->origin, bytes, &error))
      moats_origin_set(&job->origin, job->contents.origin);
  }
  /* Cancelled work takes a moment to end, and quick edits must not pile it up. */
  g_autoptr(GMutexLocker) turn = job->is_revision ? g_mutex_locker_new(job->revising) : NULL;
  MoatsRuns *runs = NULL;
  if (error == NULL && !g_cancellable_set_error_if_cancelled(cancellable, &error))
    runs = moats_runs_new_watched(job->contents.instance, &job->progress, cancellable, &error);
  g_clear_pointer(&turn, g_mutex_locker_free);
  if (runs != NULL)
    g_task_return_pointer(task, runs, (GDestroyNotify)moats_runs_unref);
  else
    g_task_return_error(task, error);
}

static void
set_origin(MoatsDocument *self, const MoatsOrigin *origin)
{
  self->file_is_lost &= origin == self->origin;
  moats_origin_set(&self->origin, origin);
}

static void
start_afresh(MoatsDocument *self, const MoatsInstance *instance, const MoatsOrigin *origin)
{
  MoatsHistory *history = moats_history_new(instance);
  g_clear_pointer(&self->history, moats_history_free);
  self->history = history;
  self->serial++;
  set_origin(self, origin);
}

static void
release_in_thread(GTask *task, gpointer source, gpointer runs, GCancellable *cancellable)
{
  moats_runs_unref(runs);
  g_task_return_boolean(task, TRUE);
}

/* To free a large one takes several frames. */
static void
release(MoatsRuns *runs)
{
  g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);
  g_task_set_task_data(task, runs, NULL);
  g_task_run_in_thread(task, release_in_thread);
}

static void
adopt(MoatsDocument *self, const Job *job, MoatsRuns *runs)
{
  MoatsRuns *previous = self->runs;
  self->runs = runs;
  if (!job->is_revision)
    start_afresh(self, runs->instance, job->origin);
  if (job->is_unsaved)
    moats_history_mark_saved(self->history, NULL);
  g_signal_emit(self, signals[job->is_revision ? REVISED : REPLACED], 0);
  g_clear_pointer(&previous, release);
  g_autofree char *notes = moats_contents_join_notes(&job->contents);
  if (notes != NULL)
    g_signal_emit(self, signals[NOTED], 0, notes);
}

static void solve_revision(MoatsDocument *self);

/* An edit may have waited for other work, or been interrupted by an attempt to open something. */
static void
catch_up(MoatsDocument *self)
{
  if (self->work == NULL && self->history != NULL &&
      self->runs->instance != moats_history_get(self->history))
    solve_revision(self);
}

static void
work_done_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsDocument *self = MOATS_DOCUMENT(source);
  g_autoptr(GError) error = NULL;
  MoatsRuns *runs = g_task_propagate_pointer(G_TASK(result), &error);
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  g_clear_object(&self->work);
  const Job *job = g_task_get_task_data(G_TASK(result));
  if (runs != NULL)
    adopt(self, job, runs);
  else if (g_error_matches(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS))
    g_signal_emit(self, signals[COST_UNCLEAR], 0, &job->contents);
  else
    g_signal_emit(self, signals[FAILED], 0, error->message);
  catch_up(self);
  g_signal_emit(self, signals[STATE_CHANGED], 0);
}

static void
stop_work(MoatsDocument *self)
{
  g_cancellable_cancel(self->work);
  g_clear_object(&self->work);
}

static void
start(MoatsDocument *self, Job job)
{
  stop_work(self);
  self->work = g_cancellable_new();
  job.revising = &self->revising;
  g_autoptr(GTask) task = moats_task_new(self, self->work, work_done_cb, NULL);
  g_task_set_task_data(task, g_memdup2(&job, sizeof job), free_job);
  self->job = g_task_get_task_data(task);
  g_task_run_in_thread(task, work_in_thread);
  g_signal_emit(self, signals[STATE_CHANGED], 0);
}

void
moats_document_open_file(MoatsDocument *self, GFile *file)
{
  start(self, (Job){ .origin = moats_origin_new(file) });
}

void
moats_document_open_origin(MoatsDocument *self, const MoatsOrigin *origin)
{
  start(self, (Job){ .origin = moats_origin_ref(origin) });
}

void
moats_document_open_instance(MoatsDocument *self, const MoatsInstance *instance)
{
  start(self, (Job){ .contents.instance = moats_instance_ref(instance) });
}

void
moats_document_open_unsaved(MoatsDocument *self, const MoatsInstance *instance,
                            const MoatsOrigin *origin)
{
  start(self, (Job){ .origin = origin != NULL ? moats_origin_ref(origin) : NULL,
                     .contents.instance = moats_instance_ref(instance),
                     .is_unsaved = TRUE });
}

void
moats_document_cancel(MoatsDocument *self)
{
  if (self->work == NULL)
    return;
  if (self->job->is_revision)
    moats_history_return_to(self->history, self->runs->instance);
  stop_work(self);
  catch_up(self);
  g_signal_emit(self, signals[STATE_CHANGED], 0);
}

void
moats_document_close(MoatsDocument *self)
{
  stop_work(self);
}

static void
solve_revision(MoatsDocument *self)
{
  start(self, (Job){ .is_revision = TRUE,
                     .contents.instance = moats_instance_ref(moats_history_get(self->history)) });
}

void
moats_document_edit(MoatsDocument *self, const MoatsInstance *instance, MoatsChange change)
{
  moats_history_push(self->history, instance, change);
  solve_revision(self);
}

void
moats_document_replace_last_edit(MoatsDocument *self, const MoatsInstance *instance)
{
  moats_history_replace_last(self->history, instance);
  if (self->work == NULL || moats_document_is_opening(self))
    solve_revision(self);
}

void
moats_document_discard_last_edit(MoatsDocument *self)
{
  moats_history_discard_last(self->history);
  solve_revision(self);
}

void
moats_document_vary(MoatsDocument *self, const MoatsInstance *instance)
{
  if (moats_document_is_modified(self)) {
    moats_document_edit(self, instance, MOATS_CHANGE_WORK);
    return;
  }
  start_afresh(self, instance, NULL);
  solve_revision(self);
}

gboolean
moats_document_can_travel(MoatsDocument *self, int direction)
{
  return self->history != NULL && moats_history_can_move(self->history, direction);
}

void
moats_document_travel(MoatsDocument *self, int direction)
{
  moats_history_move(self->history, direction);
  solve_revision(self);
}

void
moats_document_reload(MoatsDocument *self, const MoatsInstance *instance, const MoatsOrigin *origin)
{
  moats_history_push(self->history, instance, MOATS_CHANGE_WORK);
  moats_history_mark_saved(self->history, instance);
  set_origin(self, origin);
  solve_revision(self);
}

void
moats_document_mark_saved(MoatsDocument *self, const MoatsInstance *instance,
                          const MoatsOrigin *origin)
{
  moats_history_mark_saved(self->history, instance);
  set_origin(self, origin);
  g_signal_emit(self, signals[STATE_CHANGED], 0);
}

guint
moats_document_get_serial(MoatsDocument *self)
{
  return self->serial;
}

gboolean
moats_document_has_edits(MoatsDocument *self)
{
  return self->history != NULL && !moats_history_is_saved(self->history, self->origin != NULL);
}

gboolean
moats_document_is_modified(MoatsDocument *self)
{
  return self->file_is_lost || moats_document_has_edits(self);
}

void
moats_document_set_file_lost(MoatsDocument *self, gboolean lost)
{
  if (lost == self->file_is_lost)
    return;
  self->file_is_lost = lost;
  g_signal_emit(self, signals[STATE_CHANGED], 0);
}

gboolean
moats_document_is_file_lost(MoatsDocument *self)
{
  return self->file_is_lost;
}

const MoatsInstance *
moats_document_get_instance(MoatsDocument *self)
{
  return self->history != NULL ? moats_history_get(self->history) : NULL;
}

gboolean
moats_document_is_busy(MoatsDocument *self)
{
  return self->work != NULL;
}

gboolean
moats_document_is_opening(MoatsDocument *self)
{
  return self->work != NULL && !self->job->is_revision;
}

const MoatsProgress *
moats_document_get_progress(MoatsDocument *self)
{
  return self->work != NULL ? &self->job->progress : NULL;
}

const MoatsRuns *
moats_document_get_runs(MoatsDocument *self)
{
  return self->runs;
}

GFile *
moats_document_get_file(MoatsDocument *self)
{
  return self->origin != NULL ? self->origin->file : NULL;
}

const MoatsOrigin *
moats_document_get_origin(MoatsDocument *self)
{
  return self->origin;
}

guint
moats_document_get_k(MoatsDocument *self)
{
  guint k =
      self->history != NULL ? moats_recognize_bad_example(moats_history_get(self->history)) : 0;
  return k <= MOATS_BAD_EXAMPLE_MAX_SHOWN_K ? k : 0;
}

static void
moats_document_finalize(GObject *object)
{
  MoatsDocument *self = MOATS_DOCUMENT(object);
  g_clear_pointer(&self->runs, moats_runs_unref);
  moats_origin_set(&self->origin, NULL);
  g_clear_object(&self->work);
  g_clear_pointer(&self->history, moats_history_free);
  g_mutex_clear(&self->revising);
  G_OBJECT_CLASS(moats_document_parent_class)->finalize(object);
}

static void
moats_document_class_init(MoatsDocumentClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_document_finalize;
  signals[REPLACED] = moats_signal_new(class, "replaced", G_TYPE_NONE);
  signals[REVISED] = moats_signal_new(class, "revised", G_TYPE_NONE);
  signals[FAILED] = moats_signal_new(class, "failed", G_TYPE_STRING);
  signals[COST_UNCLEAR] = moats_signal_new(class, "cost-unclear", G_TYPE_POINTER);
  signals[NOTED] = moats_signal_new(class, "noted", G_TYPE_STRING);
  signals[STATE_CHANGED] = moats_signal_new(class, "state-changed", G_TYPE_NONE);
}

static void
moats_document_init(MoatsDocument *self)
{
  g_mutex_init(&self->revising);
}

MoatsDocument *
moats_document_new(void)
{
  return g_object_new(MOATS_TYPE_DOCUMENT, NULL);
}
