/* Saving. Saves wait in a queue, and the first goes through these stages, stopping where it must
 * for the user: choose a file, find the risks, ask about them, write. */
#include "app/glue.h"
#include "app/save-risks.h"
#include "app/window-private.h"
#include "base/error.h"
#include "formats/io/file-name.h"
#include "formats/save.h"

typedef struct {
  MoatsInstance *instance;
  guint serial;        /* the document's, which may have moved on by the end */
  MoatsOrigin *origin; /* likewise; may be NULL */
  gboolean choose;     /* Save As */

  MoatsOrigin *target;
  gboolean renamed; /* so the chooser has not asked about replacing it */
  gboolean exists;
  MoatsSaveRisks risks;
} Saving;

static void
clear_saving(gpointer data)
{
  Saving *saving = data;
  moats_instance_unref(saving->instance);
  moats_origin_set(&saving->origin, NULL);
  moats_origin_set(&saving->target, NULL);
  moats_save_risks_clear(&saving->risks);
}

static void
unref_saving(gpointer saving)
{
  g_atomic_rc_box_release_full(saving, clear_saving);
}

static Saving *
get_saving(MoatsWindow *self)
{
  return g_queue_peek_head(&self->savings);
}

static gboolean
is_current(MoatsWindow *self)
{
  return get_saving(self)->serial == moats_document_get_serial(self->document);
}

static void begin(MoatsWindow *self);

static void
finish(MoatsWindow *self, gboolean all_saved)
{
  unref_saving(g_queue_pop_head(&self->savings));
  if (!all_saved)
    moats_window_drop_sequel(self);
  if (get_saving(self) != NULL)
    begin(self);
  else
    moats_window_resume_sequel(self);
}

static void
run_stage(MoatsWindow *self, GTaskThreadFunc work, GAsyncReadyCallback done)
{
  g_autoptr(GTask) task = moats_task_new(self, NULL, done, NULL);
  g_task_set_task_data(task, g_atomic_rc_box_acquire(get_saving(self)), unref_saving);
  g_task_run_in_thread(task, work);
}

static void
write_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Saving *saving = data;
  const char *path = g_file_peek_path(saving->target->file);
  GError *error = NULL;
  if (!moats_save_file(saving->instance, path, &error)) {
    g_task_return_error(task, error);
    return;
  }
  /* Not read back, since a script may already have written the file again. */
  g_autoptr(GBytes) bytes = moats_save_bytes(saving->instance, path);
  g_task_return_pointer(task, moats_origin_new_written(saving->target->file, bytes),
                        (GDestroyNotify)moats_origin_unref);
}

static void
fail(MoatsWindow *self, const char *cause, gboolean damaged)
{
  g_autofree char *message =
      g_strdup_printf("%s: %s\n\n%sSave As can try another place.", get_saving(self)->target->name,
                      cause, damaged ? "" : "Nothing on disk has changed. ");
  moats_window_show_error(self, "Could Not Save", message);
  finish(self, FALSE);
}

/* A file with losses is only a copy, unless it has replaced the document's own. */
static void
record(MoatsWindow *self, const MoatsOrigin *written, gboolean whole)
{
  GFile *file = moats_document_get_file(self->document);
  if (whole)
    moats_document_mark_saved(self->document, get_saving(self)->instance, written);
  else if (file != NULL && g_file_equal(file, written->file))
    moats_document_mark_saved(self->document, NULL, written);
  gboolean wanting = !whole && moats_document_is_modified(self->document);
  g_autofree char *message = g_strdup_printf(
      "Saved %s%s", written->name, wanting ? ", but what it cannot hold is still unsaved" : "");
  moats_window_show_toast(self, message);
}

static void
written_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsWindow *self = MOATS_WINDOW(source);
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsOrigin) written = g_task_propagate_pointer(G_TASK(result), &error);
  if (!moats_window_is_open(self))
    return;
  if (written == NULL) {
    fail(self, error->message, g_error_matches(error, MOATS_ERROR, MOATS_ERROR_DAMAGED));
    return;
  }
  gboolean whole = get_saving(self)->risks.losses->len == 0;
  if (is_current(self))
    record(self, written, whole);
  finish(self, whole);
}

static void choose_target(MoatsWindow *self, gboolean native);

static void
risks_answered_cb(MoatsWindow *self, const char *response)
{
  if (!moats_window_is_open(self))
    return;
  if (g_str_equal(response, "anyway"))
    run_stage(self, write_in_thread, written_cb);
  else if (g_str_equal(response, "elsewhere"))
    choose_target(self, TRUE);
  else
    finish(self, FALSE);
}

static const char *
choose_heading(const Saving *saving)
{
  return saving->risks.changed           ? "Overwrite the Newer File?"
         : saving->exists                ? "Replace the File?"
         : saving->risks.losses->len > 0 ? "Save with Losses?"
                                         : "Rewrite the File?";
}

static void
risks_found_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsWindow *self = MOATS_WINDOW(source);
  if (!moats_window_is_open(self))
    return;
  const Saving *saving = get_saving(self);
  const char *name = saving->target->name;
  g_autofree char *risks = moats_save_risks_describe(&saving->risks, name);
  if (*risks == '\0' && !saving->exists) {
    run_stage(self, write_in_thread, written_cb);
    return;
  }
  g_autofree char *exists = g_strdup_printf("“%s” already exists.", name);
  AdwMessageDialog *dialog = moats_show_dialog(self, "overwrite-dialog");
  adw_message_dialog_set_heading(dialog, choose_heading(saving));
  adw_message_dialog_set_body(dialog, *risks != '\0' ? risks : exists);
  if (g_str_has_suffix(name, ".json"))
    adw_message_dialog_set_response_label(dialog, "elsewhere", "Save _Elsewhere…");
  moats_follow(dialog, "response", risks_answered_cb, self);
}

static void
find_risks_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Saving *saving = data;
  moats_save_risks_clear(&saving->risks);
  moats_save_risks_find(&saving->risks, saving->instance, saving->target->file, saving->origin);
  saving->exists = saving->renamed && g_file_query_exists(saving->target->file, NULL);
  g_task_return_boolean(task, TRUE);
}

/* An instance that has no name yet takes the file's. */
static void
christen(MoatsWindow *self)
{
  Saving *saving = get_saving(self);
  g_auto(MoatsFileName) name = moats_file_name_split(saving->target->name);
  if (saving->instance != moats_document_get_instance(self->document) ||
      !g_str_equal(saving->instance->name, MOATS_UNTITLED) || *name.stem == '\0' ||
      g_str_equal(name.stem, MOATS_UNTITLED))
    return;
  g_autoptr(MoatsInstance) nameless = saving->instance;
  saving->instance = moats_instance_copy(nameless);
  moats_instance_set_name(saving->instance, name.stem);
  moats_document_edit(self->document, saving->instance, MOATS_CHANGE_WORK);
}

static void
set_target(Saving *saving, GFile *chosen)
{
  const char *path = g_file_peek_path(chosen);
  saving->renamed = path != NULL && !moats_save_knows(path);
  g_autofree char *longer = saving->renamed ? g_strconcat(path, ".json", NULL) : NULL;
  g_autoptr(GFile) file = longer != NULL ? g_file_new_for_path(longer) : g_object_ref(chosen);
  g_clear_pointer(&saving->target, moats_origin_unref);
  saving->target = moats_origin_new(file);
}

static void
target_chosen_cb(MoatsWindow *self, int response)
{
  g_autoptr(GFile) file = moats_window_take_chosen_file(self, response);
  if (file == NULL) {
    finish(self, FALSE);
    return;
  }
  set_target(get_saving(self), file);
  if (g_file_peek_path(file) == NULL) {
    fail(self, "Moats saves only to folders that are mounted on this computer", FALSE);
    return;
  }
  christen(self);
  run_stage(self, find_risks_in_thread, risks_found_cb);
}

static char *
suggest_name(const MoatsOrigin *model, const MoatsInstance *instance, gboolean native)
{
  if (model == NULL)
    return g_strdelimit(g_strconcat(instance->name, ".json", NULL), "/", '-');
  if (!native && moats_save_knows(model->name))
    return g_strdup(model->name);
  g_auto(MoatsFileName) name = moats_file_name_split(model->name);
  gboolean taken = native && g_str_equal(name.extension, "json");
  return g_strconcat(name.stem, taken ? " (copy).json" : ".json", NULL);
}

static void
choose_target(MoatsWindow *self, gboolean native)
{
  const Saving *saving = get_saving(self);
  const MoatsOrigin *model = saving->target != NULL ? saving->target : saving->origin;
  g_autofree char *name = suggest_name(model, saving->instance, native);
  moats_window_choose_file(self, model != NULL ? model->file : NULL, name);
  moats_follow(self->chooser, "response", target_chosen_cb, self);
}

/* The save before this one may have given the document a file, or changed what is in it. */
static void
begin(MoatsWindow *self)
{
  Saving *saving = get_saving(self);
  if (is_current(self))
    moats_origin_set(&saving->origin, moats_document_get_origin(self->document));
  const char *path = saving->origin != NULL ? g_file_peek_path(saving->origin->file) : NULL;
  if (saving->choose || path == NULL || !moats_save_knows(path)) {
    choose_target(self, FALSE);
    return;
  }
  set_target(saving, saving->origin->file);
  run_stage(self, find_risks_in_thread, risks_found_cb);
}

void
moats_window_save(MoatsWindow *self, gboolean choose)
{
  Saving *saving = g_atomic_rc_box_new0(Saving);
  saving->instance = moats_instance_ref(moats_document_get_instance(self->document));
  saving->serial = moats_document_get_serial(self->document);
  saving->choose = choose;
  moats_origin_set(&saving->origin, moats_document_get_origin(self->document));
  g_queue_push_tail(&self->savings, saving);
  if (get_saving(self) == saving)
    begin(self);
}

gboolean
moats_window_is_saving(MoatsWindow *self)
{
  return get_saving(self) != NULL;
}

static void
save_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (moats_window_finish_typing(self))
    moats_window_save(self, FALSE);
}

static void
save_as_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (moats_window_finish_typing(self))
    moats_window_save(self, TRUE);
}

void
moats_window_add_saving(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "save", .activate = save_cb },
    { .name = "save-as", .activate = save_as_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

void
moats_window_end_saving(MoatsWindow *self)
{
  g_queue_clear_full(&self->savings, unref_saving);
}
