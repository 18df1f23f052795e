/* The baseline: a window as large as that of Moats, with only a header bar. */
#include "first-frame.h"

gboolean
window_is_complete(GtkWindow *window)
{
  return gtk_widget_get_width(GTK_WIDGET(window)) > 0;
}

static void
activate_cb(GtkApplication *application)
{
  GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_box_append(GTK_BOX(content), adw_header_bar_new());
  gtk_window_present(g_object_new(ADW_TYPE_APPLICATION_WINDOW, "application", application, "title",
                                  "Empty", "default-width", 1360, "default-height", 820, "content",
                                  content, NULL));
}

int
main(int argc, char **argv)
{
  g_autoptr(AdwApplication) application =
      adw_application_new("app.moats.Empty", G_APPLICATION_NON_UNIQUE);
  g_signal_connect(application, "activate", G_CALLBACK(activate_cb), NULL);
  return g_application_run(G_APPLICATION(application), argc, argv);
}
