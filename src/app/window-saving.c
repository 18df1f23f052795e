/* Saving, and asking before unsaved work would be lost. */
#include "app/glue.h"
#include "app/window-private.h"
#include "formats/json-writer.h"

typedef struct {
  MoatsInstance *instance;
  GFile *file;
} Saving;

static void
free_saving(gpointer data)
{
  Saving *saving = data;
  moats_instance_unref(saving->instance);
  g_object_unref(saving->file);
  g_free(saving);
}

static void
save_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Saving *saving = data;
  GError *error = NULL;
  g_autofree char *json = moats_write_json(saving->instance);
  if (g_file_replace_contents(saving->file, json, strlen(json), NULL, FALSE, G_FILE_CREATE_NONE,
                              NULL, NULL, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void
proceed(MoatsWindow *self)
{
  MoatsSequel sequel = self->sequel;
  self->sequel = (MoatsSequel){ 0 };
  if (sequel.run != NULL)
    sequel.run(self, sequel.data);
  if (sequel.free != NULL)
    sequel.free(sequel.data);
}

void
moats_window_drop_sequel(MoatsWindow *self)
{
  self->sequel.run = NULL;
  proceed(self);
}

static void
saved_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  MoatsWindow *self = MOATS_WINDOW(source);
  const Saving *saving = g_task_get_task_data(G_TASK(result));
  g_autoptr(GError) error = NULL;
  if (self->document == NULL)
    return;
  if (!g_task_propagate_boolean(G_TASK(result), &error)) {
    moats_window_drop_sequel(self);
    moats_window_show_error(self, "Could Not Save", error->message);
    return;
  }
  moats_document_mark_saved(self->document, saving->instance, saving->file);
  proceed(self);
}

static void
save_to(MoatsWindow *self, GFile *file)
{
  Saving saving = { moats_instance_ref(moats_document_get_instance(self->document)),
                    g_object_ref(file) };
  g_autoptr(GTask) task = g_task_new(self, NULL, saved_cb, NULL);
  g_task_set_task_data(task, g_memdup2(&saving, sizeof saving), free_saving);
  g_task_run_in_thread(task, save_in_thread);
}

static void
target_chosen_cb(MoatsWindow *self, int response)
{
  g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
  g_autoptr(GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser)) : NULL;
  if (file != NULL)
    save_to(self, file);
  else
    moats_window_drop_sequel(self);
}

static void
save_as(MoatsWindow *self)
{
  g_clear_object(&self->chooser);
  self->chooser = gtk_file_chooser_native_new("Save the Instance", GTK_WINDOW(self),
                                              GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  g_autofree char *name =
      g_strconcat(moats_document_get_instance(self->document)->name, ".json", NULL);
  gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(self->chooser), g_strdelimit(name, "/", '-'));
  moats_follow(self->chooser, "response", target_chosen_cb, self);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}

static void
save(MoatsWindow *self)
{
  GFile *file = moats_document_get_file(self->document);
  g_autofree char *name = file != NULL ? g_file_get_basename(file) : NULL;
  if (name != NULL && g_str_has_suffix(name, ".json"))
    save_to(self, file);
  else
    save_as(self);
}

static void
unsaved_answered_cb(MoatsWindow *self, const char *response)
{
  if (g_str_equal(response, "save"))
    save(self);
  else if (g_str_equal(response, "discard"))
    proceed(self);
  else
    moats_window_drop_sequel(self);
}

void
moats_window_when_safe(MoatsWindow *self, MoatsSequel sequel)
{
  moats_window_drop_sequel(self);
  self->sequel = sequel;
  if (moats_document_is_modified(self->document))
    moats_follow(moats_show_dialog(self, "unsaved-dialog"), "response", unsaved_answered_cb, self);
  else
    proceed(self);
}

static void
destroy_window(MoatsWindow *self, gpointer data)
{
  gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean
close_request_cb(MoatsWindow *self)
{
  if (!moats_document_is_modified(self->document))
    return GDK_EVENT_PROPAGATE;
  moats_window_when_safe(self, (MoatsSequel){ .run = destroy_window });
  return GDK_EVENT_STOP;
}

static void
save_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save(self);
}

static void
save_as_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  save_as(self);
}

void
moats_window_add_saving(MoatsWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "save", .activate = save_cb },
    { .name = "save-as", .activate = save_as_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  moats_follow(self, "close-request", close_request_cb, self);
}
