/* Opening instances: by dialog and by drop, and what the window shows meanwhile and afterwards. */
#include "app/glue.h"
#include "app/window-private.h"
#include "model/generate.h"

#define BUSY_DELAY_MS 250

void
moats_window_open_bad_example(MoatsWindow *self)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  moats_document_open_bad_example(self->document, MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon);
}

static void
show_solution(MoatsWindow *self, gboolean keep_place)
{
  const MoatsSolution *solution = moats_document_get_solution(self->document);
  moats_player_set_solution(self->player, solution, keep_place);
  moats_canvas_set_camera(moats_window_get_canvas(self), (MoatsCamera){ 0 });
  gtk_widget_set_opacity(self->content, 1);
  g_autofree char *title = g_strdup_printf("%s – Moats", solution->instance->name);
  gtk_window_set_title(GTK_WINDOW(self), title);
}

static void
replaced_cb(MoatsWindow *self)
{
  show_solution(self, FALSE);
  gtk_widget_grab_focus(GTK_WIDGET(moats_window_get_canvas(self)));
}

static void
revised_cb(MoatsWindow *self)
{
  show_solution(self, TRUE);
}

static void
failed_cb(MoatsWindow *self, const char *message)
{
  moats_window_show_error(self, "Could Not Open the File", message);
}

static void
show_busy_cb(gpointer data)
{
  MoatsWindow *self = data;
  self->busy_timer = 0;
  gtk_widget_set_visible(self->busy_notice, TRUE);
}

/* Quick work shows no notice. A window never stays empty. */
static void
busy_changed_cb(MoatsWindow *self)
{
  g_clear_handle_id(&self->busy_timer, g_source_remove);
  if (moats_document_is_busy(self->document)) {
    self->busy_timer = g_timeout_add_once(BUSY_DELAY_MS, show_busy_cb, self);
    return;
  }
  gtk_widget_set_visible(self->busy_notice, FALSE);
  if (moats_document_get_solution(self->document) == NULL)
    moats_window_open_bad_example(self);
}

static gboolean
drop_cb(MoatsWindow *self, const GValue *value)
{
  moats_document_open_file(self->document, g_value_get_object(value));
  return TRUE;
}

void
moats_window_follow_document(MoatsWindow *self)
{
  moats_follow(self->document, "replaced", replaced_cb, self);
  moats_follow(self->document, "revised", revised_cb, self);
  moats_follow(self->document, "failed", failed_cb, self);
  moats_follow(self->document, "noted", moats_window_show_toast, self);
  moats_follow(self->document, "busy-changed", busy_changed_cb, self);

  GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
  moats_follow(target, "drop", drop_cb, self);
  gtk_widget_add_controller(self->content, GTK_EVENT_CONTROLLER(target));
}

static void
file_chosen_cb(MoatsWindow *self, int response)
{
  g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
  if (response != GTK_RESPONSE_ACCEPT)
    return;
  g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
  moats_document_open_file(self->document, file);
}

void
moats_window_choose_file(MoatsWindow *self)
{
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource(MOATS_RESOURCE_PATH "/open-dialog.ui");
  g_set_object(&self->chooser, GTK_FILE_CHOOSER_NATIVE(gtk_builder_get_object(builder, "chooser")));
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
  gtk_file_chooser_add_filter(chooser,
                              GTK_FILE_FILTER(gtk_builder_get_object(builder, "instances")));
  gtk_file_chooser_add_filter(chooser,
                              GTK_FILE_FILTER(gtk_builder_get_object(builder, "everything")));
  GFile *file = moats_document_get_file(self->document);
  g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;
  if (folder != NULL)
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);

  moats_follow(chooser, "response", file_chosen_cb, self);
  gtk_native_dialog_set_transient_for(GTK_NATIVE_DIALOG(chooser), GTK_WINDOW(self));
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
