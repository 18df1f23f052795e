#include "app/document/saver.h"

#include "app/common/object.h"
#include "app/common/task.h"
#include "app/document/save-risks.h"
#include "base/error.h"
#include "formats/io/file-name.h"
#include "formats/save.h"

typedef struct {
  MoatsInstance *instance;
  guint serial;            /* of the document when the save was asked for */
  MoatsSourceFile *source; /* the document's, or NULL */
  gboolean choose_file;    /* Save As */

  MoatsSourceFile *target;
  gboolean renamed; /* ".json" was added, so the chooser checked another name */
  gboolean exists;
  MoatsSaveRisks risks;
} Save;

struct _MoatsSaver {
  GObject parent_instance;
  MoatsDocument *document;
  MoatsMessenger *messenger;
  GQueue queue; /* of Save */
  GCancellable *work;
};

MOATS_DEFINE_OBJECT(MoatsSaver, moats_saver)

static guint finished_signal;

static void
clear_save(gpointer data)
{
  Save *save = data;
  moats_instance_unref(save->instance);
  moats_source_file_set(&save->source, NULL);
  moats_source_file_set(&save->target, NULL);
  moats_save_risks_clear(&save->risks);
}

static void
unref_save(gpointer save)
{
  g_atomic_rc_box_release_full(save, clear_save);
}

static Save *
get_save(MoatsSaver *self)
{
  return g_queue_peek_head(&self->queue);
}

static gboolean
is_current(MoatsSaver *self)
{
  return get_save(self)->serial == moats_document_get_serial(self->document);
}

static void begin(MoatsSaver *self);

/* If no other save waits, a handler may close the window and so free the saver. */
static void
finish(MoatsSaver *self, gboolean whole)
{
  unref_save(g_queue_pop_head(&self->queue));
  gboolean more = get_save(self) != NULL;
  g_signal_emit(self, finished_signal, 0, whole);
  if (more)
    begin(self);
}

static void
run_step(MoatsSaver *self, GTaskThreadFunc work, MoatsTaskDoneFunc done)
{
  moats_task_start(&self->work, work, g_atomic_rc_box_acquire(get_save(self)), unref_save, done,
                   self);
}

static void
write_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  const Save *save = data;
  const char *path = g_file_peek_path(save->target->file);
  GError *error = NULL;
  if (!moats_save_file(save->instance, path, &error)) {
    g_task_return_error(task, error);
    return;
  }
  /* The file is not read back, since a script may already have written it again. */
  g_autoptr(GBytes) bytes = moats_save_bytes(save->instance, path);
  g_task_return_pointer(task, moats_source_file_new_written(save->target->file, bytes),
                        (GDestroyNotify)moats_source_file_unref);
}

static void
fail(MoatsSaver *self, const char *cause, gboolean damaged)
{
  g_autofree char *message =
      g_strdup_printf("%s: %s\n\n%sSave As can try another place.", get_save(self)->target->name,
                      cause, damaged ? "" : "Nothing on disk has changed. ");
  moats_messenger_report_error(self->messenger, "Could Not Save", message);
  finish(self, FALSE);
}

/* A file with losses is only a copy, unless it has replaced the document's own. */
static void
record_save(MoatsSaver *self, const MoatsSourceFile *written, gboolean whole)
{
  GFile *file = moats_document_get_file(self->document);
  if (whole)
    moats_document_mark_saved(self->document, get_save(self)->instance, written);
  else if (file != NULL && g_file_equal(file, written->file))
    moats_document_mark_saved(self->document, NULL, written);
  gboolean still_unsaved = !whole && moats_document_is_modified(self->document);
  g_autofree char *message =
      g_strdup_printf("Saved %s%s", written->name,
                      still_unsaved ? ", but what it cannot hold is still unsaved" : "");
  moats_messenger_tell(self->messenger, message);
}

static void
written_cb(gpointer owner, GTask *task)
{
  MoatsSaver *self = owner;
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsSourceFile) written = g_task_propagate_pointer(task, &error);
  if (written == NULL) {
    fail(self, error->message, g_error_matches(error, MOATS_ERROR, MOATS_ERROR_DAMAGED));
    return;
  }
  gboolean whole = get_save(self)->risks.losses->len == 0;
  if (is_current(self))
    record_save(self, written, whole);
  finish(self, whole);
}

static void choose_target(MoatsSaver *self, gboolean as_json);

static void
risks_answered_cb(gpointer self, const char *response, const MoatsPrompt *prompt)
{
  if (g_str_equal(response, "anyway"))
    run_step(self, write_in_thread, written_cb);
  else if (g_str_equal(response, "elsewhere"))
    choose_target(self, TRUE);
  else
    finish(self, FALSE);
}

static const char *
choose_heading(const Save *save)
{
  return save->risks.changed           ? "Overwrite the Newer File?"
         : save->exists                ? "Replace the File?"
         : save->risks.losses->len > 0 ? "Save with Losses?"
                                       : "Rewrite the File?";
}

static void
risks_found_cb(gpointer owner, GTask *task)
{
  MoatsSaver *self = owner;
  const Save *save = get_save(self);
  const char *name = save->target->name;
  g_autofree char *risks = moats_save_risks_describe(&save->risks, name);
  if (*risks == '\0' && !save->exists) {
    run_step(self, write_in_thread, written_cb);
    return;
  }
  MoatsPrompt prompt = {
    .kind = MOATS_PROMPT_OVERWRITE,
    .heading = g_strdup(choose_heading(save)),
    .body = *risks != '\0' ? g_strdup(risks) : g_strdup_printf("“%s” already exists.", name),
    .name = g_strdup(name),
    .answered = risks_answered_cb,
  };
  moats_messenger_ask(self->messenger, prompt, self);
}

static void
find_risks_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
  Save *save = data;
  moats_save_risks_clear(&save->risks);
  moats_save_risks_find(&save->risks, save->instance, save->target->file, save->source);
  save->exists = save->renamed && g_file_query_exists(save->target->file, NULL);
  g_task_return_boolean(task, TRUE);
}

/* An instance that has no name yet takes the file's. */
static void
name_after_file(MoatsSaver *self)
{
  Save *save = get_save(self);
  g_auto(MoatsFileName) name = moats_file_name_split(save->target->name);
  if (save->instance != moats_document_get_instance(self->document) ||
      !g_str_equal(save->instance->name, MOATS_UNTITLED) || *name.stem == '\0' ||
      g_str_equal(name.stem, MOATS_UNTITLED))
    return;
  g_autoptr(MoatsInstance) nameless = save->instance;
  save->instance = moats_instance_copy(nameless);
  moats_instance_set_name(save->instance, name.stem);
  moats_document_edit(self->document, save->instance, MOATS_CHANGE_WORK);
}

static void
set_target(Save *save, GFile *chosen)
{
  const char *path = g_file_peek_path(chosen);
  save->renamed = path != NULL && moats_format_for_saving(path) == NULL;
  g_autofree char *longer = save->renamed ? g_strconcat(path, ".json", NULL) : NULL;
  g_autoptr(GFile) file = longer != NULL ? g_file_new_for_path(longer) : g_object_ref(chosen);
  g_clear_pointer(&save->target, moats_source_file_unref);
  save->target = moats_source_file_new(file);
}

static void
target_chosen_cb(gpointer self, const char *response, const MoatsPrompt *prompt)
{
  if (!g_str_equal(response, "accept")) {
    finish(self, FALSE);
    return;
  }
  set_target(get_save(self), prompt->file);
  if (g_file_peek_path(prompt->file) == NULL) {
    fail(self, "Moats saves only to folders that are mounted on this computer", FALSE);
    return;
  }
  name_after_file(self);
  run_step(self, find_risks_in_thread, risks_found_cb);
}

static char *
suggest_name(const MoatsSourceFile *previous, const MoatsInstance *instance, gboolean as_json)
{
  if (previous == NULL)
    return g_strdelimit(g_strconcat(instance->name, ".json", NULL), "/", '-');
  if (!as_json && moats_format_for_saving(previous->name) != NULL)
    return g_strdup(previous->name);
  g_auto(MoatsFileName) name = moats_file_name_split(previous->name);
  gboolean taken = as_json && g_str_equal(name.extension, "json");
  return g_strconcat(name.stem, taken ? " (copy).json" : ".json", NULL);
}

static void
choose_target(MoatsSaver *self, gboolean as_json)
{
  const Save *save = get_save(self);
  const MoatsSourceFile *previous = save->target != NULL ? save->target : save->source;
  MoatsPrompt prompt = {
    .kind = MOATS_PROMPT_SAVE_FILE,
    .file = previous != NULL ? g_object_ref(previous->file) : NULL,
    .name = suggest_name(previous, save->instance, as_json),
    .answered = target_chosen_cb,
  };
  moats_messenger_ask(self->messenger, prompt, self);
}

/* The save before this one may have given the document a file, or changed what is in it. */
static void
begin(MoatsSaver *self)
{
  Save *save = get_save(self);
  if (is_current(self))
    moats_source_file_set(&save->source, moats_document_get_source(self->document));
  const char *path = save->source != NULL ? g_file_peek_path(save->source->file) : NULL;
  if (save->choose_file || path == NULL || moats_format_for_saving(path) == NULL) {
    choose_target(self, FALSE);
    return;
  }
  set_target(save, save->source->file);
  run_step(self, find_risks_in_thread, risks_found_cb);
}

void
moats_saver_save(MoatsSaver *self, gboolean choose_file)
{
  Save *save = g_atomic_rc_box_new0(Save);
  save->instance = moats_instance_ref(moats_document_get_instance(self->document));
  save->serial = moats_document_get_serial(self->document);
  save->choose_file = choose_file;
  moats_source_file_set(&save->source, moats_document_get_source(self->document));
  g_queue_push_tail(&self->queue, save);
  if (get_save(self) == save)
    begin(self);
}

gboolean
moats_saver_is_busy(MoatsSaver *self)
{
  return get_save(self) != NULL;
}

static void
moats_saver_finalize(GObject *object)
{
  MoatsSaver *self = MOATS_SAVER(object);
  moats_task_cancel(&self->work);
  g_queue_clear_full(&self->queue, unref_save);
  G_OBJECT_CLASS(moats_saver_parent_class)->finalize(object);
}

static void
moats_saver_class_init(MoatsSaverClass *class)
{
  G_OBJECT_CLASS(class)->finalize = moats_saver_finalize;
  finished_signal = moats_signal_new(class, "finished", G_TYPE_BOOLEAN);
  moats_class_add_property(class, MoatsSaver, document, MOATS_TYPE_DOCUMENT);
}

MoatsSaver *
moats_saver_new(MoatsDocument *document)
{
  MoatsSaver *self = g_object_new(MOATS_TYPE_SAVER, "document", document, NULL);
  self->messenger = moats_document_get_messenger(document);
  return self;
}
