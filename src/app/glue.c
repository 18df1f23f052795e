#include "app/glue.h"

#include "app/scene-area.h"

void
moats_show_text(GtkLabel *label, const char *text)
{
  g_autofree char *markup = moats_text_to_markup(text, moats_current_theme());
  if (!g_str_equal(markup, gtk_label_get_label(label)))
    gtk_label_set_markup(label, markup);
}

gpointer
moats_show_dialog(gpointer window, const char *name)
{
  g_autofree char *path = g_strconcat(MOATS_RESOURCE_PATH "/", name, ".ui", NULL);
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(path);
  GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
  gtk_window_set_transient_for(dialog, window);
  gtk_window_present(dialog);
  return dialog;
}
