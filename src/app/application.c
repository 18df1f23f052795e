#include "app/application.h"

#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "app/window/window-settings.h"
#include "app/window/window.h"
#include "base/system.h"

static void
style_cb(GtkApplication *self, const char *style)
{
  AdwColorScheme scheme = g_str_equal(style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                          : g_str_equal(style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                        : ADW_COLOR_SCHEME_DEFAULT;
  moats_set_action_state(self, "style", g_variant_new_string(style));
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void
other_style_cb(GtkApplication *self)
{
  style_cb(self, moats_style_is_dark() ? "light" : "dark");
}

static void
about_cb(GtkApplication *self)
{
  g_object_set(moats_show_dialog(gtk_application_get_active_window(self), "about"), "version",
               MOATS_VERSION, NULL);
}

/* Closing one window may destroy another, so this holds a reference to each. */
static void
quit_cb(GtkApplication *self)
{
  g_autoptr(GPtrArray) windows = g_ptr_array_new_with_free_func(g_object_unref);
  for (GList *link = gtk_application_get_windows(self); link != NULL; link = link->next)
    g_ptr_array_add(windows, g_object_ref(link->data));
  for (guint i = 0; i < windows->len; i++)
    gtk_window_close(g_ptr_array_index(windows, i));
}

static void
launch(GApplication *application, GFile *file)
{
  MoatsWindow *window = moats_window_new(GTK_APPLICATION(application), file);
  gtk_window_present(GTK_WINDOW(window));
  moats_files_offer_recovery(moats_window_get_context(window)->files);
}

static void
open_cb(GApplication *application, GFile **files, int n_files, const char *hint)
{
  for (int i = 0; i < n_files; i++)
    launch(application, files[i]);
}

/* Each launch is its own process, so that a command in a terminal lasts as long as its window. */
GtkApplication *
moats_application_new(void)
{
  /* GLib 2.74 otherwise changes its MIME folders after their first use and unmaps the old database,
   * which can crash a thread of GTK's file chooser. */
  g_content_type_set_mime_dirs(NULL);
  g_set_application_name("Moats");
  GtkApplication *self = GTK_APPLICATION(
      adw_application_new(MOATS_APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE));
  moats_add_action_with_state(self, "style", "s", "'system'", style_cb, self);
  moats_add_action(self, "other-style", other_style_cb, self);
  moats_add_action(self, "about", about_cb, self);
  moats_add_action(self, "quit", quit_cb, self);
  g_signal_connect(self, "startup", G_CALLBACK(moats_fix_accessible_names), NULL);
  g_signal_connect(self, "activate", G_CALLBACK(launch), NULL);
  g_signal_connect(self, "open", G_CALLBACK(open_cb), NULL);

  return self;
}

gboolean
moats_application_run(char *program, const char *path, int *status)
{
  /* GTK would otherwise emulate a GPU, which is four times slower than its Cairo renderer. */
  if (!moats_system_has_gpu())
    g_setenv("GSK_RENDERER", "cairo", FALSE);
  moats_settings_choose_backend();
  if (!gtk_init_check())
    return FALSE;
  g_autoptr(GtkApplication) application = moats_application_new();
  /* As a URI, a file's name cannot be taken for an option. */
  g_autoptr(GFile) file = path != NULL ? g_file_new_for_commandline_arg(path) : NULL;
  g_autofree char *uri = file != NULL ? g_file_get_uri(file) : NULL;
  *status = g_application_run(G_APPLICATION(application), uri != NULL ? 2 : 1,
                              (char *[]){ program, uri, NULL });
  return TRUE;
}
