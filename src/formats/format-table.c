#include "formats/format-table.h"

#include <string.h>

#include "formats/io/file-name.h"

/* Each format is defined at the end of its reader. To add one, declare it here and list it last. */
extern const MoatsFormat moats_json_format, moats_graphml_format, moats_dot_format,
    moats_csv_format, moats_stp_format;

const MoatsFormat *const moats_formats[] = {
  &moats_json_format, &moats_graphml_format, &moats_dot_format,
  &moats_csv_format,  &moats_stp_format,     NULL,
};

static const MoatsFormat *
find_by_extension(const char *file_name, gboolean for_saving)
{
  g_auto(MoatsFileName) name = moats_file_name_split(file_name);
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++)
    if (g_strv_contains(for_saving ? (*at)->write_extensions : (*at)->read_extensions,
                        name.extension))
      return *at;
  return NULL;
}

/* If no format recognises the text, the reader that the extension suggests can best say why. */
const MoatsFormat *
moats_format_for_reading(const char *text, const char *file_name)
{
  for (gboolean last = FALSE; last <= TRUE; last++)
    for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++)
      if ((*at)->is_recognised_last == last && (*at)->recognise != NULL && (*at)->recognise(text))
        return *at;
  return find_by_extension(file_name, FALSE);
}

const MoatsFormat *
moats_format_for_saving(const char *file_name)
{
  return find_by_extension(file_name, TRUE);
}

char *
moats_formats_list_names(gboolean use_full_names, const char *last_separator)
{
  g_autoptr(GPtrArray) names = g_ptr_array_new();
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++)
    for (guint i = 0; (*at)->names[i] != NULL; i++) {
      gboolean is_full = use_full_names && i == 0 && (*at)->full_name != NULL;
      g_ptr_array_add(names, (gpointer)(is_full ? (*at)->full_name : (*at)->names[i]));
    }
  return moats_join_list(names, last_separator);
}

static char *
list_write_extensions(guint max_per_format, const char *last_separator)
{
  g_autoptr(GPtrArray) extensions = g_ptr_array_new_with_free_func(g_free);
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++)
    for (guint i = 0; i < max_per_format && (*at)->write_extensions[i] != NULL; i++)
      g_ptr_array_add(extensions, g_strconcat(".", (*at)->write_extensions[i], NULL));
  return moats_join_list(extensions, last_separator);
}

char *
moats_formats_list_write_extensions(void)
{
  return list_write_extensions(G_MAXUINT, " or ");
}

static void
add_filter_of_all(const char *label, gboolean for_saving, MoatsFilterFunc add, gpointer data)
{
  g_autoptr(GStrvBuilder) list = g_strv_builder_new();
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++)
    g_strv_builder_addv(
        list, (const char **)(for_saving ? (*at)->write_extensions : (*at)->read_extensions));
  g_strv_builder_add(list, "gz");
  g_auto(GStrv) extensions = g_strv_builder_end(list);
  add(label, (const char *const *)extensions, data);
}

void
moats_formats_foreach_open_filter(MoatsFilterFunc add, gpointer data)
{
  add_filter_of_all("Instances in Any Format", FALSE, add, data);
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++) {
    const char *named[G_N_ELEMENTS((*at)->read_extensions)] = { NULL }, **next = named;
    for (const char *const *extension = (*at)->read_extensions; *extension != NULL; extension++)
      if (strstr((*at)->filter_label, *extension) != NULL)
        *next++ = *extension;
    add((*at)->filter_label, named, data);
  }
}

/* The file's name decides the format. A filter for each format would seem to decide it instead. */
void
moats_formats_foreach_save_filter(MoatsFilterFunc add, gpointer data)
{
  g_autofree char *extensions = list_write_extensions(1, ", ");
  g_autofree char *label = g_strconcat("Any of ", extensions, NULL);
  add_filter_of_all(label, TRUE, add, data);
}
