#include "app/document/files.h"

#include "app/common/object.h"
#include "app/common/task.h"
#include "app/document/autosave.h"
#include "app/document/reloader.h"
#include "model/generate.h"

struct _MoatsFiles {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsMessenger *messenger;
  MoatsSaver *saver;
  MoatsReloader *reloader;
  MoatsAutosave *autosave;
  MoatsPendingAction pending;
  gboolean asking_to_save;
  GCancellable *finding;
  GPtrArray *recovered; /* MoatsRecoveredWork that is yet to be offered, the newest last */
};

MOATS_DEFINE_OBJECT(MoatsFiles, moats_files)

static void
end_pending(MoatsFiles *self, gboolean run)
{
  MoatsPendingAction action = self->pending;
  self->pending = (MoatsPendingAction){ 0 };
  if (run && action.run != NULL)
    action.run(action.target, action.data);
  if (action.free_data != NULL)
    action.free_data(action.data);
}

static void
unsaved_answered_cb(gpointer asker, const char *response, const MoatsPrompt *prompt)
{
  MoatsFiles *self = asker;
  self->asking_to_save = FALSE;
  if (g_str_equal(response, "save"))
    moats_saver_save(self->saver, FALSE);
  else
    end_pending(self, g_str_equal(response, "discard"));
}

static void
ask_to_save(MoatsFiles *self)
{
  MoatsPrompt prompt = { .kind = MOATS_PROMPT_UNSAVED, .answered = unsaved_answered_cb };
  if (moats_document_is_file_lost(self->document)) {
    prompt.heading = g_strdup("Save the Last Copy?");
    prompt.body = g_strdup_printf(
        "“%s” is gone or can no longer be read. This instance is now only in the window.",
        moats_document_get_source(self->document)->name);
  }
  self->asking_to_save = TRUE;
  moats_messenger_ask(self->messenger, prompt, self);
}

/* This looks at the disk, because the watch on a file is late and misses a folder that is moved. */
gboolean
moats_files_is_safe(MoatsFiles *self)
{
  GFile *file = moats_document_get_file(self->document);
  if (file != NULL && g_file_is_native(file) && !g_file_query_exists(file, NULL))
    moats_document_set_file_lost(self->document, TRUE);
  return !moats_document_is_modified(self->document) && !moats_files_is_saving(self);
}

/* Drops the pending action unless `wanted`. Otherwise runs it, or asks about unsaved work. */
static void
resume_pending(MoatsFiles *self, gboolean wanted)
{
  if (!wanted)
    end_pending(self, FALSE);
  if (self->pending.run == NULL || self->asking_to_save || moats_files_is_saving(self))
    return;
  if (moats_files_is_safe(self))
    end_pending(self, TRUE);
  else
    ask_to_save(self);
}

void
moats_files_when_safe(MoatsFiles *self, MoatsPendingAction action)
{
  end_pending(self, FALSE);
  self->pending = action;
  resume_pending(self, moats_document_finish_typing(self->document));
}

void
moats_files_open(MoatsFiles *self, GFile *file)
{
  moats_files_when_safe(self,
                        (MoatsPendingAction){ (MoatsPendingFunc)moats_document_open_file,
                                              self->document, g_object_ref(file), g_object_unref });
}

void
moats_files_open_instance(MoatsFiles *self, const MoatsInstance *instance)
{
  moats_files_when_safe(self, (MoatsPendingAction){ (MoatsPendingFunc)moats_document_open_instance,
                                                    self->document, moats_instance_ref(instance),
                                                    (GDestroyNotify)moats_instance_unref });
}

static void
file_chosen_cb(gpointer self, const char *response, const MoatsPrompt *prompt)
{
  if (g_str_equal(response, "accept"))
    moats_files_open(self, prompt->file);
}

void
moats_files_choose_and_open(MoatsFiles *self)
{
  MoatsPrompt prompt = { .kind = MOATS_PROMPT_OPEN_FILE, .answered = file_chosen_cb };
  g_set_object(&prompt.file, moats_document_get_file(self->document));
  moats_messenger_ask(self->messenger, prompt, self);
}

void
moats_files_save(MoatsFiles *self, gboolean choose_file)
{
  if (moats_document_finish_typing(self->document))
    moats_saver_save(self->saver, choose_file);
}

gboolean
moats_files_is_saving(MoatsFiles *self)
{
  return moats_saver_is_busy(self->saver);
}

static void offer_next(MoatsFiles *self);

/* A window can take only one piece of recovered work. The others wait for the next launch. */
static void
recovery_answered_cb(gpointer asker, const char *response, const MoatsPrompt *prompt)
{
  MoatsFiles *self = asker;
  g_autoptr(MoatsRecoveredWork) work =
      g_ptr_array_steal_index(self->recovered, self->recovered->len - 1);
  if (g_str_equal(response, "recover")) {
    g_ptr_array_set_size(self->recovered, 0);
    moats_files_when_safe(self,
                          (MoatsPendingAction){ (MoatsPendingFunc)moats_autosave_restore,
                                                self->autosave, moats_recovered_work_ref(work),
                                                (GDestroyNotify)moats_recovered_work_unref });
  } else if (g_str_equal(response, "discard")) {
    moats_recovered_work_discard(work);
  }
  offer_next(self);
}

static void
offer_next(MoatsFiles *self)
{
  if (self->recovered->len == 0)
    return;
  MoatsPrompt prompt = {
    .kind = MOATS_PROMPT_RECOVERY,
    .body = moats_recovered_work_describe(self->recovered->pdata[self->recovered->len - 1]),
    .answered = recovery_answered_cb,
  };
  moats_messenger_ask(self->messenger, prompt, self);
}

static void
find_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  g_task_return_pointer(task, moats_find_recovered_work(), (GDestroyNotify)g_ptr_array_unref);
}

static void
found_cb(gpointer self, GTask *task)
{
  MOATS_FILES(self)->recovered = g_task_propagate_pointer(task, NULL);
  offer_next(self);
}

void
moats_files_offer_recovery(MoatsFiles *self)
{
  moats_task_start(&self->finding, find_in_thread, NULL, NULL, found_cb, self);
}

void
moats_files_discard_work(MoatsFiles *self)
{
  moats_autosave_discard(self->autosave);
}

static void
open_bad_example_if_empty(MoatsFiles *self)
{
  if (moats_document_get_instance(self->document) != NULL || moats_document_is_busy(self->document))
    return;
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) instance =
      moats_generate_bad_example(MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon);
  moats_document_open_instance(self->document, instance);
}

static void
moats_files_finalize(GObject *object)
{
  MoatsFiles *self = MOATS_FILES(object);
  end_pending(self, FALSE);
  moats_task_cancel(&self->finding);
  g_clear_pointer(&self->recovered, g_ptr_array_unref);
  g_object_unref(self->reloader);
  g_object_unref(self->saver);
  moats_autosave_flush(self->autosave);
  g_object_unref(self->autosave);
  moats_document_close(self->document);
  G_OBJECT_CLASS(moats_files_parent_class)->finalize(object);
}

static void
moats_files_class_init(MoatsFilesClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_files_finalize;
  moats_class_add_property(class, MoatsFiles, document, MOATS_TYPE_DOCUMENT);
}

MoatsFiles *
moats_files_new(MoatsDocument *document, GFile *file)
{
  MoatsFiles *self = g_object_new(MOATS_TYPE_FILES, "document", document, NULL);
  self->messenger = moats_document_get_messenger(document);
  self->saver = moats_saver_new(document);
  self->reloader = moats_reloader_new(document, self->saver);
  self->autosave = moats_autosave_new(document);
  moats_connect(self->saver, "finished", resume_pending, self);
  moats_connect(document, "changed", open_bad_example_if_empty, self);
  if (file != NULL)
    moats_document_open_file(document, file);
  open_bad_example_if_empty(self);
  return self;
}
