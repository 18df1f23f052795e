#include "app/document/autosave.h"

#include "app/common/object.h"
#include "app/common/task.h"

/* The delay starts at the first unwritten edit, so that a long drag does not put off the write. */
#define DELAY_MS 400

struct _MoatsAutosave {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsAutosaveStore *store;
  MoatsRecoveredWork *restoring, *restored;
  guint timer;
  gboolean discarded, writing, failing;

  /* The store holds these, or is being given them. While `writing`, the thread reads them. */
  MoatsInstance *instance;
  MoatsSourceFile *source;
  MoatsRecoveredWork *superseded;
};

G_DEFINE_FINAL_TYPE(MoatsAutosave, moats_autosave, G_TYPE_OBJECT)

static const MoatsInstance *
get_unsaved_work(MoatsAutosave *self)
{
  return !self->discarded && moats_document_is_modified(self->document)
             ? moats_document_get_instance(self->document)
             : NULL;
}

static gboolean
is_up_to_date(MoatsAutosave *self)
{
  const MoatsInstance *work = get_unsaved_work(self);
  return self->restored == NULL && work == self->instance &&
         (work == NULL || moats_document_get_source(self->document) == self->source);
}

static void
write_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  MoatsAutosave *self = data;
  GError *error = NULL;
  if (self->instance == NULL) {
    moats_autosave_store_empty(self->store);
  } else if (!moats_autosave_store_write(self->store, self->instance, self->source, &error)) {
    g_task_return_error(task, error);
    return;
  }
  if (self->superseded != NULL)
    moats_autosave_store_empty(self->superseded->store);
  g_task_return_boolean(task, TRUE);
}

static void
written_cb(gpointer owner, GTask *task)
{
  g_autoptr(MoatsAutosave) self = owner;
  g_autoptr(GError) error = NULL;
  if (g_task_propagate_boolean(task, &error)) {
    g_clear_pointer(&self->superseded, moats_recovered_work_unref);
  } else if (!self->failing) {
    g_autofree char *message = g_strconcat(
        "Unsaved work would not survive a crash, so save often. ", error->message, NULL);
    moats_messenger_tell(moats_document_get_messenger(self->document), message);
  }
  self->failing = error != NULL;
  self->writing = FALSE;
  if (self->timer == 0)
    moats_autosave_flush(self);
  g_application_release(g_application_get_default());
}

void
moats_autosave_flush(MoatsAutosave *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  if (self->writing || is_up_to_date(self))
    return;
  const MoatsInstance *work = get_unsaved_work(self);
  g_clear_pointer(&self->instance, moats_instance_unref);
  self->instance = work != NULL ? moats_instance_ref(work) : NULL;
  moats_source_file_set(&self->source, moats_document_get_source(self->document));
  if (self->superseded == NULL)
    self->superseded = g_steal_pointer(&self->restored);
  g_clear_pointer(&self->restored, moats_recovered_work_unref);

  self->writing = TRUE;
  g_application_hold(g_application_get_default());
  moats_task_start(NULL, write_in_thread, self, NULL, written_cb, g_object_ref(self));
}

/* Restoring may be cancelled, and then the work is left for the next launch. */
static void
finish_restoring(MoatsAutosave *self)
{
  if (self->restoring->instance == moats_document_get_instance(self->document)) {
    self->restored = g_steal_pointer(&self->restoring);
    moats_autosave_flush(self);
  } else if (!moats_document_is_busy(self->document)) {
    g_clear_pointer(&self->restoring, moats_recovered_work_unref);
  }
}

static void
document_changed_cb(MoatsAutosave *self)
{
  if (self->restoring != NULL)
    finish_restoring(self);
  if (get_unsaved_work(self) == NULL)
    moats_autosave_flush(self);
  else if (self->timer == 0 && !is_up_to_date(self))
    moats_timer_start(&self->timer, DELAY_MS, moats_autosave_flush, self);
}

void
moats_autosave_restore(MoatsAutosave *self, MoatsRecoveredWork *work)
{
  g_clear_pointer(&self->restoring, moats_recovered_work_unref);
  self->restoring = moats_recovered_work_ref(work);
  moats_document_open_unsaved(self->document, work->instance, work->source);
}

void
moats_autosave_discard(MoatsAutosave *self)
{
  self->discarded = TRUE;
  moats_autosave_flush(self);
}

static void
moats_autosave_finalize(GObject *object)
{
  MoatsAutosave *self = MOATS_AUTOSAVE(object);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->restoring, moats_recovered_work_unref);
  g_clear_pointer(&self->restored, moats_recovered_work_unref);
  g_clear_pointer(&self->superseded, moats_recovered_work_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
  moats_source_file_set(&self->source, NULL);
  moats_autosave_store_free(self->store);
  g_object_unref(self->document);
  G_OBJECT_CLASS(moats_autosave_parent_class)->finalize(object);
}

static void
moats_autosave_class_init(MoatsAutosaveClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_autosave_finalize;
}

static void
moats_autosave_init(MoatsAutosave *self)
{
  self->store = moats_autosave_store_new();
}

MoatsAutosave *
moats_autosave_new(MoatsDocument *document)
{
  MoatsAutosave *self = g_object_new(MOATS_TYPE_AUTOSAVE, NULL);
  self->document = g_object_ref(document);
  moats_connect(document, "changed", document_changed_cb, self);
  return self;
}
