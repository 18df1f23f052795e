/* The file chooser, for opening and for saving. */
#include "app/glue.h"
#include "app/window-private.h"

/* The name decides the format of a save, and a list of formats would seem to. */
static const char *const saving_filters[] = { "writable", "everything", NULL };
static const char *const opening_filters[] = { "instances", "json", "graphml",    "dot",
                                               "csv",       "stp",  "everything", NULL };

void
moats_window_choose_file(MoatsWindow *self, GFile *neighbour, const char *name_to_save)
{
  const char *const *filters = name_to_save != NULL ? saving_filters : opening_filters;
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource(MOATS_RESOURCE_PATH "/file-dialog.ui");
  GObject *object = gtk_builder_get_object(builder, name_to_save != NULL ? "save" : "open");
  g_set_object(&self->chooser, GTK_FILE_CHOOSER_NATIVE(object));
  GtkFileChooser *chooser = GTK_FILE_CHOOSER(object);
  for (gsize i = 0; filters[i] != NULL; i++)
    gtk_file_chooser_add_filter(chooser,
                                GTK_FILE_FILTER(gtk_builder_get_object(builder, filters[i])));
  g_autoptr(GFile) folder = neighbour != NULL ? g_file_get_parent(neighbour) : NULL;
  if (folder != NULL)
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
  if (name_to_save != NULL)
    gtk_file_chooser_set_current_name(chooser, name_to_save);
  gtk_native_dialog_set_transient_for(GTK_NATIVE_DIALOG(chooser), GTK_WINDOW(self));
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

GFile *
moats_window_take_chosen_file(MoatsWindow *self, int response)
{
  g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
  return response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser))
                                         : NULL;
}
