/* The table of formats is consistent, and feeds loading, saving, the lists and the filters. The
 * texts for the first five formats are spelled out, and any later format must extend them. */
#include "formats/expect.h"
#include "formats/format-table.h"
#include "formats/save.h"
#include "support/assertions.h"
#include "support/written-instance.h"

#define LATER_FORMATS (moats_formats + 5)

static void
check_extensions(const MoatsFormat *format, GHashTable *seen)
{
  g_assert_nonnull(format->read_extensions[0]);
  g_assert_null(format->read_extensions[G_N_ELEMENTS(format->read_extensions) - 1]);
  g_assert_null(format->write_extensions[G_N_ELEMENTS(format->write_extensions) - 1]);
  g_assert_nonnull(strstr(format->filter_label, format->read_extensions[0]));
  for (const char *const *at = format->read_extensions; *at != NULL; at++) {
    g_assert_true(g_regex_match_simple("^[a-z][a-z0-9]*$", *at, 0, 0));
    g_assert_true(g_hash_table_add(seen, (gpointer)*at));
    g_autofree char *name = g_strconcat("f.", *at, ".gz", NULL);
    g_assert_true(moats_format_for_reading("?", name) == format);
    g_assert_true(moats_format_for_saving(name) ==
                  (g_strv_contains(format->write_extensions, *at) ? format : NULL));
  }
  for (const char *const *at = format->write_extensions; *at != NULL; at++)
    g_assert_true(g_strv_contains(format->read_extensions, *at));
}

static void
test_descriptions(void)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++) {
    const MoatsFormat *format = *at;
    g_assert_nonnull(format->names[0]);
    g_assert_null(format->names[G_N_ELEMENTS(format->names) - 1]);
    g_assert_nonnull(format->filter_label);
    g_assert_true(format->read != NULL);
    g_assert_true((format->write != NULL) == (format->write_extensions[0] != NULL));
    check_extensions(format, seen);
  }
}

static void
test_saved_files_open_again(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a", "r a 1");
  for (const MoatsFormat *const *at = moats_formats; *at != NULL; at++) {
    if ((*at)->write == NULL)
      continue;
    g_autofree char *name = g_strconcat("f.", (*at)->write_extensions[0], NULL);
    g_autoptr(GBytes) bytes = moats_save_bytes(instance, name);
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_assert_true(moats_format_for_reading(text, (*at)->recognise != NULL ? "f" : name) == *at);
    g_autoptr(MoatsInstance) back = load_text(text, name);
    g_assert_cmpuint(back->vertices->len, ==, 2);
  }
}

static void
test_csv_is_recognised_last(void)
{
  static const char both[] = "Nodes 2\na,b,1\nb,c,2\n";
  g_assert_true(moats_format_for_saving("f.csv")->recognise(both));
  g_assert_true(moats_format_for_reading(both, "f.csv") == moats_format_for_saving("f.stp"));
}

static void
append_each(GString *text, const char *before, const char *const *items)
{
  for (; *items != NULL; items++)
    g_string_append(g_string_append(text, before), *items);
}

/* Compares with `expected`, once its last comma has become `last_separator`. Frees both lists. */
static void
assert_list(char *actual, GString *expected, const char *last_separator)
{
  gssize comma = g_strrstr(expected->str, ", ") - expected->str;
  g_string_insert(g_string_erase(expected, comma, 2), comma, last_separator);
  moats_assert_text(actual, expected->str);
  g_string_free(expected, TRUE);
}

static void
test_lists(void)
{
  GString *names = g_string_new("JSON, GraphML, DOT, CSV, STP, PACE .gr");
  GString *full_names = g_string_new("node-link JSON, GraphML, DOT, CSV, STP, PACE .gr");
  GString *extensions = g_string_new(".json, .graphml, .dot, .gv, .csv, .stp");
  for (const MoatsFormat *const *at = LATER_FORMATS; *at != NULL; at++) {
    append_each(names, ", ", (*at)->names);
    g_string_append_printf(full_names, ", %s",
                           (*at)->full_name != NULL ? (*at)->full_name : (*at)->names[0]);
    append_each(full_names, ", ", (*at)->names + 1);
    append_each(extensions, ", .", (*at)->write_extensions);
  }
  assert_list(moats_formats_list_names(FALSE, " or "), names, " or ");
  assert_list(moats_formats_list_names(TRUE, " and "), full_names, " and ");
  assert_list(moats_formats_list_write_extensions(), extensions, " or ");
}

static void
describe_filter(const char *label, const char *const *extensions, gpointer text)
{
  g_string_append_printf(text, "%s:", label);
  append_each(text, " ", extensions);
  g_string_append_c(text, '\n');
}

static void
test_open_filters(void)
{
  g_autoptr(GString) actual = g_string_new(NULL);
  moats_formats_foreach_open_filter(describe_filter, actual);
  g_autoptr(GString) expected =
      g_string_new("Instances in Any Format: json graphml dot gv csv tsv stp gr");
  for (const MoatsFormat *const *at = LATER_FORMATS; *at != NULL; at++)
    append_each(expected, " ", (*at)->read_extensions);
  g_string_append(expected, " gz\n"
                            "Moats and NetworkX (.json): json\n"
                            "GraphML (.graphml): graphml\n"
                            "Graphviz (.dot, .gv): dot gv\n"
                            "Table of Arcs (.csv): csv\n"
                            "SteinLib and PACE (.stp, .gr): stp gr\n");
  for (const MoatsFormat *const *at = LATER_FORMATS; *at != NULL; at++)
    describe_filter((*at)->filter_label, (*at)->read_extensions, expected);
  g_assert_cmpstr(actual->str, ==, expected->str);
}

static void
test_save_filter(void)
{
  g_autoptr(GString) actual = g_string_new(NULL);
  moats_formats_foreach_save_filter(describe_filter, actual);
  g_autoptr(GString) expected = g_string_new("Any of .json, .graphml, .dot, .csv, .stp");
  for (const MoatsFormat *const *at = LATER_FORMATS; *at != NULL; at++)
    if ((*at)->write != NULL)
      g_string_append_printf(expected, ", .%s", (*at)->write_extensions[0]);
  g_string_append(expected, ": json graphml dot gv csv stp");
  for (const MoatsFormat *const *at = LATER_FORMATS; *at != NULL; at++)
    append_each(expected, " ", (*at)->write_extensions);
  g_assert_cmpstr(actual->str, ==, g_string_append(expected, " gz\n")->str);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/table/descriptions", test_descriptions);
  g_test_add_func("/table/saved-files-open-again", test_saved_files_open_again);
  g_test_add_func("/table/csv-is-recognised-last", test_csv_is_recognised_last);
  g_test_add_func("/table/lists", test_lists);
  g_test_add_func("/table/open-filters", test_open_filters);
  g_test_add_func("/table/save-filter", test_save_filter);
  return g_test_run();
}
