#include "app/application.h"

#include "app/common/settings.h"
#include "app/widgets/accessibility.h"
#include "app/widgets/helpers.h"
#include "app/widgets/width-class.h"
#include "app/window/window.h"

struct _MoatsApplication {
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(MoatsApplication, moats_application, ADW_TYPE_APPLICATION)

static void
style_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
  const char *style = g_variant_get_string(value, NULL);
  AdwColorScheme scheme = g_str_equal(style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                          : g_str_equal(style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                        : ADW_COLOR_SCHEME_DEFAULT;
  g_simple_action_set_state(action, value);
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void
other_style_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gboolean dark = moats_style_is_dark();
  g_action_group_change_action_state(self, "style", g_variant_new_string(dark ? "light" : "dark"));
}

static void
about_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_about_window_set_version(moats_show_dialog(gtk_application_get_active_window(self), "about"),
                               MOATS_VERSION);
}

/* One window may take another with it, so each is held until its turn. */
static void
quit_cb(GSimpleAction *action, GVariant *parameter, gpointer self)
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
moats_application_activate(GApplication *application)
{
  launch(application, NULL);
}

static void
moats_application_open(GApplication *application, GFile **files, int n_files, const char *hint)
{
  for (int i = 0; i < n_files; i++)
    launch(application, files[i]);
}

static void
moats_application_startup(GApplication *application)
{
  G_APPLICATION_CLASS(moats_application_parent_class)->startup(application);
  moats_fix_accessible_names();
}

static void
moats_application_window_added(GtkApplication *application, GtkWindow *window)
{
  GTK_APPLICATION_CLASS(moats_application_parent_class)->window_added(application, window);
  moats_track_width_class(window);
}

static void
moats_application_class_init(MoatsApplicationClass *class)
{
  G_APPLICATION_CLASS(class)->startup = moats_application_startup;
  G_APPLICATION_CLASS(class)->activate = moats_application_activate;
  G_APPLICATION_CLASS(class)->open = moats_application_open;
  GTK_APPLICATION_CLASS(class)->window_added = moats_application_window_added;
}

static void
moats_application_init(MoatsApplication *self)
{
  static const GActionEntry entries[] = {
    { .name = "style", .parameter_type = "s", .state = "'system'", .change_state = style_cb },
    { .name = "other-style", .activate = other_style_cb },
    { .name = "about", .activate = about_cb },
    { .name = "quit", .activate = quit_cb },
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

/* Each launch is a process of its own, so that a command in a terminal lasts as long as its window.
 */
MoatsApplication *
moats_application_new(void)
{
  g_set_application_name("Moats");
  return g_object_new(MOATS_TYPE_APPLICATION, "application-id", MOATS_APP_ID, "flags",
                      G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}

gboolean
moats_application_run(char *program, const char *path, int *status)
{
  /* The picture is painted in software anyway, and without a GPU, OpenGL is four times slower. */
  g_setenv("GSK_RENDERER", "cairo", FALSE);
  moats_settings_choose_backend();
  if (!gtk_init_check())
    return FALSE;
  g_autoptr(MoatsApplication) application = moats_application_new();
  /* As a URI, a file's name cannot be taken for an option. */
  g_autoptr(GFile) file = path != NULL ? g_file_new_for_commandline_arg(path) : NULL;
  g_autofree char *uri = file != NULL ? g_file_get_uri(file) : NULL;
  *status = g_application_run(G_APPLICATION(application), uri != NULL ? 2 : 1,
                              (char *[]){ program, uri, NULL });
  return TRUE;
}
