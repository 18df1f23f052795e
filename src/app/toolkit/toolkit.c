#include "app/toolkit/toolkit.h"

GBytes *
moats_load_template(const char *path)
{
  g_autofree char *resource = g_strconcat(MOATS_RESOURCE_PATH "/", path, ".ui", NULL);
  g_autoptr(GBytes) bytes = g_resources_lookup_data(resource, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  GString *text = g_string_new(g_bytes_get_data(bytes, NULL));
  if (!g_str_equal(MOATS_PRIMARY_NAME, "Control")) {
    g_string_replace(text, "&lt;Control&gt;", "&lt;" MOATS_PRIMARY_NAME "&gt;", 0);
    g_string_replace(text, "Ctrl+", MOATS_PRIMARY_LABEL, 0);
  }
  if (!MOATS_DIALOGS_ARE_INSIDE) {
    g_string_replace(text, "AdwAlertDialog", "AdwMessageDialog", 0);
    g_string_replace(text, "AdwAboutDialog", "AdwAboutWindow", 0);
  }
  return g_string_free_to_bytes(text);
}

GtkBuilder *
moats_build_template(const char *path)
{
  g_autoptr(GBytes) text = moats_load_template(path);
  return gtk_builder_new_from_string(g_bytes_get_data(text, NULL), (gssize)g_bytes_get_size(text));
}

/* A response may free the window, and GTK 4.8 would keep pointing at it. */
static void
leave_window(GtkWindow *dialog)
{
  gtk_window_set_transient_for(dialog, NULL);
}

/* Before libadwaita 1.8 the shortcuts are a window, even where other dialogs are not. */
void
moats_present_dialog(gpointer dialog, GtkWindow *window)
{
#if MOATS_DIALOGS_ARE_INSIDE
  if (ADW_IS_DIALOG(dialog)) {
    adw_dialog_present(dialog, GTK_WIDGET(window));
    return;
  }
#endif
  g_object_set(dialog, "transient-for", window, "destroy-with-parent", TRUE, NULL);
  if (MOATS_IS_ALERT(dialog))
    g_signal_connect(dialog, "response", G_CALLBACK(leave_window), NULL);
  gtk_window_present(dialog);
}

static gboolean
choose_phase(GBinding *binding, const GValue *dialog, GValue *phase, gpointer usual)
{
  g_value_set_enum(phase,
                   g_value_get_object(dialog) != NULL ? GTK_PHASE_NONE : GPOINTER_TO_INT(usual));
  return TRUE;
}

void
moats_suspend_under_dialogs(AdwApplicationWindow *window, GtkEventController *keys)
{
  if (MOATS_DIALOGS_ARE_INSIDE)
    g_object_bind_property_full(
        window, "visible-dialog", keys, "propagation-phase", G_BINDING_DEFAULT, choose_phase, NULL,
        GINT_TO_POINTER(gtk_event_controller_get_propagation_phase(keys)), NULL);
}

gpointer
moats_show_dialog(gpointer window, const char *name)
{
  g_autofree char *path = g_strconcat("dialogs/", name, NULL);
  g_autoptr(GtkBuilder) builder = moats_build_template(path);
  GObject *dialog = gtk_builder_get_object(builder, "dialog");
  moats_present_dialog(dialog, window);
  return dialog;
}

/* When GTK chooses the hinting, its Cairo renderer draws letters a pixel beyond the bounds that it
 * later erases. */
void
moats_adapt_to_renderer(GtkNative *window)
{
#if GTK_CHECK_VERSION(4, 16, 0)
  if (GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(window)))
    g_object_set(gtk_widget_get_settings(GTK_WIDGET(window)), "gtk-font-rendering",
                 GTK_FONT_RENDERING_MANUAL, NULL);
#endif
}
