#include "app/common/settings.h"

/* From the program's folder: under its prefix, and in a build. */
static const char *const schema_folders[] = { "../share/glib-2.0/schemas", "../data" };

static GSettingsSchema *
find_schema_beside_program(void)
{
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  g_autofree char *home = program != NULL ? g_path_get_dirname(program) : NULL;
  GSettingsSchema *schema = NULL;
  for (gsize i = 0; home != NULL && schema == NULL && i < G_N_ELEMENTS(schema_folders); i++) {
    g_autofree char *folder = g_build_filename(home, schema_folders[i], NULL);
    g_autoptr(GSettingsSchemaSource) object =
        g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
    if (object != NULL)
      schema = g_settings_schema_source_lookup(object, MOATS_APP_ID, FALSE);
  }
  return schema;
}

GSettings *
moats_settings_new(void)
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
