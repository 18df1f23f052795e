#include "app/window/window-settings.h"

#include "base/system.h"

#define MOST_RECENT_FILES 8

struct MoatsWindowSettings {
  GtkWindow *window;
  MoatsSession *session;
  GSettings *settings;
  GMenu *recent_menu;
  GFile *remembered; /* the last file that was put among the recent ones */
};

/* These are relative to the program's folder: one when it is installed, and one in a build. */
static const char *const schema_folders[] = { "../share/glib-2.0/schemas", "../data" };

static GSettingsSchema *
find_schema_beside_program(void)
{
  g_autofree char *program = moats_system_find_program();
  g_autofree char *program_folder = program != NULL ? g_path_get_dirname(program) : NULL;
  GSettingsSchema *schema = NULL;
  for (gsize i = 0; program_folder != NULL && schema == NULL && i < G_N_ELEMENTS(schema_folders);
       i++) {
    g_autofree char *folder = g_build_filename(program_folder, schema_folders[i], NULL);
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
    if (source != NULL)
      schema = g_settings_schema_source_lookup(source, MOATS_APP_ID, FALSE);
  }
  return schema;
}

/* Returns the settings of an installed or uninstalled program, or NULL if there is no schema. */
static GSettings *
open_settings(void)
{
  g_autoptr(GSettingsSchema) schema = find_schema_beside_program();
  GSettingsSchemaSource *system = g_settings_schema_source_get_default();
  if (schema == NULL && system != NULL)
    schema = g_settings_schema_source_lookup(system, MOATS_APP_ID, TRUE);
  return schema != NULL ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

void
moats_settings_choose_backend(void)
{
  g_autofree char *socket = g_build_filename(g_get_user_runtime_dir(), "bus", NULL);
  const char *address = g_getenv("DBUS_SESSION_BUS_ADDRESS");
  if (address != NULL ? g_str_has_prefix(address, "disabled:")
                      : !g_file_test(socket, G_FILE_TEST_EXISTS))
    g_setenv("GSETTINGS_BACKEND", "keyfile", FALSE);
}

static void
remember_size(MoatsWindowSettings *self)
{
  int width = 0, height = 0;
  gtk_window_get_default_size(self->window, &width, &height);
  if (!self->session->presenting)
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean(self->settings, "maximized", gtk_window_is_maximized(self->window));
}

static void
restore_size(MoatsWindowSettings *self)
{
  int width = 0, height = 0;
  g_settings_get(self->settings, "window-size", "(ii)", &width, &height);
  if (width > 0 && height > 0)
    gtk_window_set_default_size(self->window, width, height);
  if (g_settings_get_boolean(self->settings, "maximized"))
    gtk_window_maximize(self->window);
}

/* In a menu, a single underscore would mark a mnemonic. */
static char *
label_file(const char *uri)
{
  g_autoptr(GFile) file = g_file_new_for_uri(uri);
  g_autofree char *path = g_file_get_parse_name(file);
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *name = g_path_get_basename(path);
  g_autofree char *folder_name = g_path_get_basename(folder);
  GString *label = g_string_new(NULL);
  g_string_printf(label, "%s — %s", name, folder_name);
  g_string_replace(label, "_", "__", 0);
  return g_string_free(label, FALSE);
}

static void
list_recent_files(MoatsWindowSettings *self)
{
  g_auto(GStrv) uris = g_settings_get_strv(self->settings, "recent-files");
  g_menu_remove_all(self->recent_menu);
  for (char **uri = uris; *uri != NULL; uri++) {
    g_autofree char *label = label_file(*uri);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "win.open-uri", "s", *uri);
    g_menu_append_item(self->recent_menu, item);
  }
  moats_enable_action(self->window, "forget-recent", uris[0] != NULL);
}

/* Nothing is remembered if the desktop's privacy setting forbids it. */
static void
remember_file(MoatsWindowSettings *self)
{
  GFile *file = moats_document_get_file(self->session->document);
  gboolean allowed = FALSE;
  g_object_get(gtk_widget_get_settings(GTK_WIDGET(self->window)), "gtk-recent-files-enabled",
               &allowed, NULL);
  if (file == NULL || !allowed ||
      (self->remembered != NULL && g_file_equal(file, self->remembered)))
    return;
  g_set_object(&self->remembered, file);

  g_autofree char *uri = g_file_get_uri(file);
  g_auto(GStrv) before = g_settings_get_strv(self->settings, "recent-files");
  const char *uris[MOST_RECENT_FILES + 1] = { uri };
  for (guint i = 0, count = 1; before[i] != NULL && count < MOST_RECENT_FILES; i++)
    if (!g_str_equal(before[i], uri))
      uris[count++] = before[i];
  g_settings_set_strv(self->settings, "recent-files", uris);
}

static void
forget_recent_cb(GSettings *settings)
{
  g_settings_reset(settings, "recent-files");
}

MoatsWindowSettings *
moats_window_settings_new(const MoatsActionContext *context, GMenu *recent_menu)
{
  GSettings *settings = open_settings();
  if (settings == NULL)
    return NULL;
  MoatsWindowSettings *self = g_new(MoatsWindowSettings, 1);
  *self = (MoatsWindowSettings){ context->window, context->session, settings, recent_menu, NULL };
  moats_add_action(self->window, "forget-recent", forget_recent_cb, settings);
  restore_size(self);
  g_signal_connect_swapped(self->window, "unmap", G_CALLBACK(remember_size), self);
  g_signal_connect_swapped(settings, "changed::recent-files", G_CALLBACK(list_recent_files), self);
  g_signal_connect_swapped(self->session->document, "changed", G_CALLBACK(remember_file), self);
  list_recent_files(self);
  return self;
}

void
moats_window_settings_free(MoatsWindowSettings *self)
{
  g_signal_handlers_disconnect_by_data(self->window, self);
  g_signal_handlers_disconnect_by_data(self->settings, self);
  g_signal_handlers_disconnect_by_data(self->session->document, self);
  g_object_unref(self->settings);
  g_clear_object(&self->remembered);
  g_free(self);
}
