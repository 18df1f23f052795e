#include "app/toolkit/file-chooser.h"

#include "app/common/object.h"

/* The window holds the cancellable of its latest chooser under this key. */
#define CHOOSER_KEY "moats-chooser"

/* This takes the file, and the reference that the chooser had to the task. */
static void
finish(GTask *task, GFile *file)
{
  g_task_return_pointer(task, file, file != NULL ? g_object_unref : NULL);
  g_object_unref(task);
}

#if GTK_CHECK_VERSION(4, 10, 0)

static void
opened_cb(GObject *dialog, GAsyncResult *result, gpointer task)
{
  finish(task, gtk_file_dialog_open_finish(GTK_FILE_DIALOG(dialog), result, NULL));
}

static void
saved_cb(GObject *dialog, GAsyncResult *result, gpointer task)
{
  finish(task, gtk_file_dialog_save_finish(GTK_FILE_DIALOG(dialog), result, NULL));
}

static void
show_chooser(GtkWindow *window, const MoatsFileRequest *request, GTask *task)
{
  g_autoptr(GtkFileDialog) dialog =
      g_object_new(GTK_TYPE_FILE_DIALOG, "title", request->title, "accept-label",
                   request->accept_label, "initial-name", request->name, "initial-folder",
                   request->folder, "filters", request->filters, NULL);
  if (request->name != NULL)
    gtk_file_dialog_save(dialog, window, g_task_get_cancellable(task), saved_cb, task);
  else
    gtk_file_dialog_open(dialog, window, g_task_get_cancellable(task), opened_cb, task);
}

#else

static void
response_cb(GtkFileChooser *chooser, int response, GTask *task)
{
  finish(task, response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL);
  g_object_unref(chooser);
}

static void
cancelled_cb(GtkNativeDialog *chooser)
{
  if (!gtk_native_dialog_get_visible(chooser))
    return;
  gtk_native_dialog_hide(chooser);
  g_signal_emit_by_name(chooser, "response", GTK_RESPONSE_CANCEL);
}

static void
show_chooser(GtkWindow *window, const MoatsFileRequest *request, GTask *task)
{
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(gtk_file_chooser_native_new(
      request->title, window,
      request->name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      request->accept_label, NULL));
  for (guint i = 0; request->filters != NULL && i < g_list_model_get_n_items(request->filters);
       i++) {
    g_autoptr(GtkFileFilter) filter = g_list_model_get_item(request->filters, i);
    gtk_file_chooser_add_filter(chooser, filter);
  }
  if (request->folder != NULL)
    gtk_file_chooser_set_current_folder(chooser, request->folder, NULL);
  if (request->name != NULL)
    gtk_file_chooser_set_current_name(chooser, request->name);
  g_signal_connect(chooser, "response", G_CALLBACK(response_cb), task);
  moats_connect(g_task_get_cancellable(task), "cancelled", cancelled_cb, chooser);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

#endif

/* A portal's chooser takes a moment to appear, and another may be asked for meanwhile. */
void
moats_choose_file(GtkWindow *window, const MoatsFileRequest *request, GAsyncReadyCallback callback,
                  gpointer data)
{
  g_cancellable_cancel(g_object_get_data(G_OBJECT(window), CHOOSER_KEY));
  GCancellable *cancellable = g_cancellable_new();
  g_object_set_data_full(G_OBJECT(window), CHOOSER_KEY, cancellable, g_object_unref);
  moats_connect(window, "unrealize", g_cancellable_cancel, cancellable);
  show_chooser(window, request, g_task_new(NULL, cancellable, callback, data));
}

GFile *
moats_choose_file_finish(GAsyncResult *result)
{
  return g_task_propagate_pointer(G_TASK(result), NULL);
}
