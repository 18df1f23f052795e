#include "app/window/shortcuts.h"

#include "app/window/view-table.h"

/* The keys of the views go in as text, because GTK 4.8 can add a shortcut only from a template. */
static GtkBuilder *
build(void)
{
  g_autoptr(GBytes) bytes = g_resources_lookup_data(MOATS_RESOURCE_PATH "/window/shortcuts.ui",
                                                    G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr(GString) template = g_string_new(g_bytes_get_data(bytes, NULL));
  g_autoptr(GString) keys = g_string_new(NULL);
  for (guint i = 0; moats_views[i].name != NULL; i++) {
    g_autofree char *key = g_markup_printf_escaped(
        "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
        "<property name='accelerator'>&lt;Control&gt;%u</property></object></child>",
        moats_views[i].label, i + 1);
    g_string_append(keys, key);
  }
  g_string_replace(template, "<!-- The keys of the views go here. -->", keys->str, 1);
  return gtk_builder_new_from_string(template->str, -1);
}

void
moats_show_shortcuts(GtkApplicationWindow *window, const char *section)
{
  if (gtk_application_window_get_help_overlay(window) == NULL) {
    g_autoptr(GtkBuilder) builder = build();
    gtk_application_window_set_help_overlay(
        window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
  }
  GtkShortcutsWindow *keys = gtk_application_window_get_help_overlay(window);
  g_object_set(keys, "section-name", section, NULL);
  gtk_window_present(GTK_WINDOW(keys));
}
