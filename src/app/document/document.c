#include "app/document/document.h"

#include "app/common/object.h"
#include "app/common/task.h"
#include "base/error.h"
#include "examples/bad-example.h"
#include "model/generate.h"

/* A job reads or takes one instance and solves it in a thread. */
typedef struct {
  MoatsSourceFile *source; /* is read unless the instance is given */
  MoatsContents contents;
  gboolean is_revision, is_unsaved;
  MoatsProgress progress;
} Job;

struct _MoatsDocument {
  GObject parent_instance;
  MoatsRuns *runs;
  MoatsSourceFile *source;
  MoatsHistory *history;
  gboolean file_is_lost;
  guint serial;
  GCancellable *work; /* while busy */
  Job *job;           /* of that work */
  MoatsMessenger *messenger;

  /* These properties are derived from the fields above. */
  gboolean modified;
  char *title, *file_label, *file_state, *path;
};

G_DEFINE_FINAL_TYPE(MoatsDocument, moats_document, G_TYPE_OBJECT)

static guint replaced_signal, revised_signal, reloading_signal, generated_signal, changed_signal,
    finish_typing_signal;

/* Cancelled work takes a moment to end, and this keeps quick edits from piling it up. */
static GMutex revision_mutex;

static void
free_job(gpointer data)
{
  Job *job = data;
  moats_source_file_set(&job->source, NULL);
  moats_contents_clear(&job->contents);
  g_free(job);
}

static void
work_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;
  if (job->contents.instance == NULL) {
    g_autoptr(GBytes) bytes = moats_source_file_fetch(job->source, cancellable, &error);
    if (bytes != NULL && moats_contents_read(&job->contents, job->source, bytes, &error))
      moats_source_file_set(&job->source, job->contents.source);
  }
  g_autoptr(GMutexLocker) lock = job->is_revision ? g_mutex_locker_new(&revision_mutex) : NULL;
  MoatsRuns *runs = NULL;
  if (error == NULL && !g_cancellable_set_error_if_cancelled(cancellable, &error))
    runs =
        moats_runs_new_with_progress(job->contents.instance, &job->progress, cancellable, &error);
  g_clear_pointer(&lock, g_mutex_locker_free);
  moats_task_return(task, runs, (GDestroyNotify)moats_runs_unref, error);
}

static void
set_source(MoatsDocument *self, const MoatsSourceFile *source)
{
  self->file_is_lost &= source == self->source;
  moats_source_file_set(&self->source, source);
}

static void
reset_history(MoatsDocument *self, const MoatsInstance *instance, const MoatsSourceFile *source)
{
  MoatsHistory *history = moats_history_new(instance);
  g_clear_pointer(&self->history, moats_history_free);
  self->history = history;
  self->serial++;
  set_source(self, source);
}

/* Updates the properties, and emits "changed". */
static void
emit_changed(MoatsDocument *self)
{
  const MoatsSourceFile *source = self->source;
  const MoatsInstance *instance = moats_document_get_instance(self);
  gboolean modified = moats_document_is_modified(self);
  const char *bullet = modified ? "• " : "", *no_file = modified ? "No file" : "";
  g_autofree char *title =
      instance != NULL ? g_strconcat(bullet, instance->name, " – Moats", NULL) : g_strdup("Moats");
  g_autofree char *label = g_strconcat(bullet, source != NULL ? source->name : no_file, NULL);
  g_autofree char *path = source != NULL ? g_file_get_parse_name(source->file) : NULL;
  g_object_set(self, "modified", modified, "title", title, "file-label", label, "file-state",
               self->file_is_lost ? "Not on disk" : "Unsaved", "path", path, NULL);
  g_signal_emit(self, changed_signal, 0);
}

/* Freeing large runs would take several frames on the main thread. */
static void
release_in_thread(GTask *task, gpointer object, gpointer runs, GCancellable *cancellable)
{
  moats_runs_unref(runs);
  g_task_return_boolean(task, TRUE);
}

static void
set_runs(MoatsDocument *self, const Job *job, MoatsRuns *runs)
{
  MoatsRuns *previous = self->runs;
  self->runs = runs;
  if (!job->is_revision)
    reset_history(self, runs->instance, job->source);
  if (job->is_unsaved)
    moats_history_mark_saved(self->history, NULL);
  g_signal_emit(self, job->is_revision ? revised_signal : replaced_signal, 0);
  if (previous != NULL)
    moats_task_start(NULL, release_in_thread, previous, NULL, NULL, NULL);
  g_autofree char *notes = moats_contents_join_notes(&job->contents);
  if (notes != NULL)
    moats_messenger_tell(self->messenger, notes);
}

static void start(MoatsDocument *self, Job job);
static void solve_revision(MoatsDocument *self);

/* An edit may have waited for other work, or been interrupted by an attempt to open something. */
static void
solve_if_outdated(MoatsDocument *self)
{
  if (self->work == NULL && self->history != NULL &&
      self->runs->instance != moats_history_get(self->history))
    solve_revision(self);
}

static void
cost_chosen_cb(gpointer self, const char *response, const MoatsPrompt *prompt)
{
  if (g_str_equal(response, "open"))
    start(self, (Job){ .source = moats_source_file_new_with_cost(prompt->file, prompt->cost_key) });
}

static void
work_done_cb(gpointer self, GTask *task)
{
  MoatsMessenger *messenger = moats_document_get_messenger(self);
  const Job *job = g_task_get_task_data(task);
  g_autoptr(GError) error = NULL;
  MoatsRuns *runs = g_task_propagate_pointer(task, &error);
  if (runs != NULL)
    set_runs(self, job, runs);
  else if (g_error_matches(error, MOATS_ERROR, MOATS_ERROR_AMBIGUOUS))
    moats_messenger_ask_for_cost(messenger, &job->contents, cost_chosen_cb, self);
  else
    moats_messenger_report_error(messenger, "Could Not Open the File", error->message);
  solve_if_outdated(self);
  emit_changed(self);
}

static void
start(MoatsDocument *self, Job job)
{
  self->job = g_memdup2(&job, sizeof job);
  moats_task_start(&self->work, work_in_thread, self->job, free_job, work_done_cb, self);
  emit_changed(self);
}

void
moats_document_open_file(MoatsDocument *self, GFile *file)
{
  start(self, (Job){ .source = moats_source_file_new(file) });
}

void
moats_document_open_instance(MoatsDocument *self, const MoatsInstance *instance)
{
  start(self, (Job){ .contents.instance = moats_instance_ref(instance) });
}

void
moats_document_open_unsaved(MoatsDocument *self, const MoatsInstance *instance,
                            const MoatsSourceFile *source)
{
  start(self, (Job){ .source = source != NULL ? moats_source_file_ref(source) : NULL,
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
  moats_task_cancel(&self->work);
  solve_if_outdated(self);
  emit_changed(self);
}

void
moats_document_close(MoatsDocument *self)
{
  moats_task_cancel(&self->work);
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
moats_document_show_bad_example(MoatsDocument *self, guint k, const MoatsRational *epsilon)
{
  g_autoptr(MoatsInstance) instance =
      moats_bad_example_change(moats_history_get(self->history), k, epsilon);
  if (moats_document_is_modified(self))
    moats_history_push(self->history, instance, MOATS_CHANGE_WORK);
  else
    reset_history(self, instance, NULL);
  solve_revision(self);
  g_signal_emit(self, generated_signal, 0);
}

gboolean
moats_document_can_undo(MoatsDocument *self)
{
  return self->history != NULL && moats_history_can_move(self->history, -1);
}

gboolean
moats_document_can_redo(MoatsDocument *self)
{
  return self->history != NULL && moats_history_can_move(self->history, 1);
}

void
moats_document_undo(MoatsDocument *self)
{
  moats_history_move(self->history, -1);
  solve_revision(self);
}

void
moats_document_redo(MoatsDocument *self)
{
  moats_history_move(self->history, 1);
  solve_revision(self);
}

gboolean
moats_document_finish_typing(MoatsDocument *self)
{
  gboolean refused = FALSE;
  g_signal_emit(self, finish_typing_signal, 0, &refused);
  return !refused;
}

MoatsMessenger *
moats_document_get_messenger(MoatsDocument *self)
{
  return self->messenger;
}

void
moats_document_reload(MoatsDocument *self, const MoatsInstance *instance,
                      const MoatsSourceFile *source, gboolean laid_out)
{
  g_signal_emit(self, reloading_signal, 0, laid_out);
  moats_history_push(self->history, instance, MOATS_CHANGE_WORK);
  moats_history_mark_saved(self->history, instance);
  set_source(self, source);
  solve_revision(self);
}

void
moats_document_mark_saved(MoatsDocument *self, const MoatsInstance *instance,
                          const MoatsSourceFile *source)
{
  moats_history_mark_saved(self->history, instance);
  set_source(self, source);
  emit_changed(self);
}

guint
moats_document_get_serial(MoatsDocument *self)
{
  return self->serial;
}

gboolean
moats_document_has_edits(MoatsDocument *self)
{
  return self->history != NULL && !moats_history_is_saved(self->history, self->source != NULL);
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
  emit_changed(self);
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
  return self->source != NULL ? self->source->file : NULL;
}

const MoatsSourceFile *
moats_document_get_source(MoatsDocument *self)
{
  return self->source;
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
  moats_source_file_set(&self->source, NULL);
  moats_task_cancel(&self->work);
  g_clear_pointer(&self->history, moats_history_free);
  g_object_unref(self->messenger);
  G_OBJECT_CLASS(moats_document_parent_class)->finalize(object);
}

static void
moats_document_class_init(MoatsDocumentClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_document_finalize;
  replaced_signal = moats_signal_new(class, "replaced", G_TYPE_NONE);
  revised_signal = moats_signal_new(class, "revised", G_TYPE_NONE);
  reloading_signal = moats_signal_new(class, "reloading", G_TYPE_BOOLEAN);
  generated_signal = moats_signal_new(class, "generated", G_TYPE_NONE);
  changed_signal = moats_signal_new(class, "changed", G_TYPE_NONE);
  finish_typing_signal =
      g_signal_new("finish-typing", MOATS_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                   g_signal_accumulator_true_handled, NULL, NULL, G_TYPE_BOOLEAN, 0);
  moats_class_add_property(class, MoatsDocument, modified, G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsDocument, title, G_TYPE_STRING);
  moats_class_add_property(class, MoatsDocument, file_label, G_TYPE_STRING);
  moats_class_add_property(class, MoatsDocument, file_state, G_TYPE_STRING);
  moats_class_add_property(class, MoatsDocument, path, G_TYPE_STRING);
}

static void
moats_document_init(MoatsDocument *self)
{
  self->messenger = g_object_new(MOATS_TYPE_MESSENGER, NULL);
  emit_changed(self);
}
