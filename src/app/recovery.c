#include "app/recovery.h"

#include "app/glue.h"

/* Counted from the first edit that is not yet written, so that a long drag does not put it off. */
#define DELAY_MS 400

struct _MoatsRecovery {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsStash *stash;
  MoatsAbandoned *restoring, *restored;
  guint timer;
  gboolean discarded, writing, failing;

  /* What the stash holds, or is being given. While `writing`, the thread reads these. */
  MoatsInstance *instance;
  MoatsOrigin *origin;
  MoatsAbandoned *superseded;
};

G_DEFINE_FINAL_TYPE(MoatsRecovery, moats_recovery, G_TYPE_OBJECT)

static guint failed_signal;

static const MoatsInstance *
get_unsaved_work(MoatsRecovery *self)
{
  return !self->discarded && moats_document_is_modified(self->document)
             ? moats_document_get_instance(self->document)
             : NULL;
}

static gboolean
is_up_to_date(MoatsRecovery *self)
{
  const MoatsInstance *work = get_unsaved_work(self);
  return self->restored == NULL && work == self->instance &&
         (work == NULL || moats_document_get_origin(self->document) == self->origin);
}

static void
write_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  MoatsRecovery *self = data;
  GError *error = NULL;
  if (self->instance == NULL) {
    moats_stash_empty(self->stash);
  } else if (!moats_stash_write(self->stash, self->instance, self->origin, &error)) {
    g_task_return_error(task, error);
    return;
  }
  if (self->superseded != NULL)
    moats_stash_empty(self->superseded->stash);
  g_task_return_boolean(task, TRUE);
}

static void
written_cb(GObject *source, GAsyncResult *result, gpointer application)
{
  MoatsRecovery *self = MOATS_RECOVERY(source);
  g_autoptr(GError) error = NULL;
  if (g_task_propagate_boolean(G_TASK(result), &error))
    g_clear_pointer(&self->superseded, moats_abandoned_unref);
  else if (!self->failing)
    g_signal_emit(self, failed_signal, 0, error->message);
  self->failing = error != NULL;
  self->writing = FALSE;
  if (self->timer == 0)
    moats_recovery_flush(self);
  g_application_release(application);
}

void
moats_recovery_flush(MoatsRecovery *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  if (self->writing || is_up_to_date(self))
    return;
  const MoatsInstance *work = get_unsaved_work(self);
  g_clear_pointer(&self->instance, moats_instance_unref);
  self->instance = work != NULL ? moats_instance_ref(work) : NULL;
  moats_origin_set(&self->origin, moats_document_get_origin(self->document));
  if (self->superseded == NULL)
    self->superseded = g_steal_pointer(&self->restored);
  g_clear_pointer(&self->restored, moats_abandoned_unref);

  self->writing = TRUE;
  g_application_hold(g_application_get_default());
  g_autoptr(GTask) task = moats_task_new(self, NULL, written_cb, g_application_get_default());
  g_task_set_task_data(task, self, NULL);
  g_task_run_in_thread(task, write_in_thread);
}

static void
due_cb(gpointer data)
{
  MoatsRecovery *self = data;
  self->timer = 0;
  moats_recovery_flush(self);
}

/* Restoring may be cancelled, and then the work is left for the next launch. */
static void
finish_restoring(MoatsRecovery *self)
{
  if (self->restoring->instance == moats_document_get_instance(self->document)) {
    self->restored = g_steal_pointer(&self->restoring);
    moats_recovery_flush(self);
  } else if (!moats_document_is_busy(self->document)) {
    g_clear_pointer(&self->restoring, moats_abandoned_unref);
  }
}

static void
state_changed_cb(MoatsRecovery *self)
{
  if (self->restoring != NULL)
    finish_restoring(self);
  if (get_unsaved_work(self) == NULL)
    moats_recovery_flush(self);
  else if (self->timer == 0 && !is_up_to_date(self))
    self->timer = g_timeout_add_once(DELAY_MS, due_cb, self);
}

void
moats_recovery_restore(MoatsRecovery *self, MoatsAbandoned *work)
{
  g_clear_pointer(&self->restoring, moats_abandoned_unref);
  self->restoring = moats_abandoned_ref(work);
  moats_document_open_unsaved(self->document, work->instance, work->origin);
}

void
moats_recovery_discard(MoatsRecovery *self)
{
  self->discarded = TRUE;
  moats_recovery_flush(self);
}

static void
moats_recovery_finalize(GObject *object)
{
  MoatsRecovery *self = MOATS_RECOVERY(object);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->restoring, moats_abandoned_unref);
  g_clear_pointer(&self->restored, moats_abandoned_unref);
  g_clear_pointer(&self->superseded, moats_abandoned_unref);
  g_clear_pointer(&self->instance, moats_instance_unref);
  moats_origin_set(&self->origin, NULL);
  moats_stash_free(self->stash);
  g_object_unref(self->document);
  G_OBJECT_CLASS(moats_recovery_parent_class)->finalize(object);
}

static void
moats_recovery_class_init(MoatsRecoveryClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_recovery_finalize;
  failed_signal = moats_signal_new(class, "failed", G_TYPE_STRING);
}

static void
moats_recovery_init(MoatsRecovery *self)
{
  self->stash = moats_stash_new();
}

MoatsRecovery *
moats_recovery_new(MoatsDocument *document)
{
  MoatsRecovery *self = g_object_new(MOATS_TYPE_RECOVERY, NULL);
  self->document = g_object_ref(document);
  moats_follow(document, "state-changed", state_changed_cb, self);
  return self;
}
