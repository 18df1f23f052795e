/* Asking before unsaved work would be lost. */
#include "app/glue.h"
#include "app/window-private.h"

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
answered_cb(MoatsWindow *self, const char *response, GtkWindow *dialog)
{
  /* The sequel may free the window, and GTK 4.8 would keep pointing at it. */
  gtk_window_set_transient_for(dialog, NULL);
  self->asking_to_save = FALSE;
  if (g_str_equal(response, "save"))
    moats_window_save(self, FALSE);
  else if (g_str_equal(response, "discard"))
    proceed(self);
  else
    moats_window_drop_sequel(self);
}

static void
ask_to_save(MoatsWindow *self)
{
  AdwMessageDialog *dialog = moats_show_dialog(self, "unsaved-dialog");
  if (moats_document_is_file_lost(self->document)) {
    adw_message_dialog_set_heading(dialog, "Save the Last Copy?");
    adw_message_dialog_format_body(
        dialog, "“%s” is gone or can no longer be read. This instance is now only in the window.",
        moats_document_get_origin(self->document)->name);
  }
  moats_follow(dialog, "response", answered_cb, self);
}

/* The watch on a file is late, and misses a folder that is moved. */
static gboolean
has_work_to_lose(MoatsWindow *self)
{
  GFile *file = moats_document_get_file(self->document);
  if (file != NULL && g_file_is_native(file) && !g_file_query_exists(file, NULL))
    moats_document_set_file_lost(self->document, TRUE);
  return moats_document_is_modified(self->document);
}

void
moats_window_resume_sequel(MoatsWindow *self)
{
  if (self->sequel.run == NULL || self->asking_to_save || moats_window_is_saving(self))
    return;
  self->asking_to_save = has_work_to_lose(self);
  if (self->asking_to_save)
    ask_to_save(self);
  else
    proceed(self);
}

void
moats_window_when_safe(MoatsWindow *self, MoatsSequel sequel)
{
  moats_window_drop_sequel(self);
  self->sequel = sequel;
  if (moats_window_finish_typing(self))
    moats_window_resume_sequel(self);
  else
    moats_window_drop_sequel(self);
}

static void
destroy_window(MoatsWindow *self, gpointer data)
{
  moats_recovery_discard(self->recovery);
  gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean
close_request_cb(MoatsWindow *self)
{
  if (!moats_window_finish_typing(self))
    return GDK_EVENT_STOP;
  if (!has_work_to_lose(self) && !moats_window_is_saving(self))
    return GDK_EVENT_PROPAGATE;
  moats_window_when_safe(self, (MoatsSequel){ .run = destroy_window });
  return GDK_EVENT_STOP;
}

/* A task holds the window, so it is not disposed of when it is closed. */
static void
unrealize_cb(MoatsWindow *self)
{
  moats_window_end_saving(self);
  moats_window_end_reloading(self);
  moats_window_end_recovery(self);
}

gboolean
moats_window_is_open(MoatsWindow *self)
{
  return self->recovery != NULL;
}

void
moats_window_add_safeguards(MoatsWindow *self)
{
  moats_window_add_saving(self);
  moats_window_add_reloading(self);
  moats_window_add_recovery(self);
  moats_follow(self, "close-request", close_request_cb, self);
  moats_follow(self, "unrealize", unrealize_cb, self);
}
