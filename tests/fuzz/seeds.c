#include "seeds.h"

#include "formats/load.h"
#include "formats/save.h"

static int
compare_paths(gconstpointer a, gconstpointer b)
{
  return g_strcmp0(*(char *const *)a, *(char *const *)b);
}

static GPtrArray *
read_files(const char *tests, const char *folder, const char *suffix)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *path = g_build_filename(tests, folder, NULL);
  g_autoptr(GDir) directory = g_dir_open(path, 0, &error);
  g_assert_no_error(error);
  g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
  for (const char *name; (name = g_dir_read_name(directory)) != NULL;)
    if (g_str_has_suffix(name, suffix))
      g_ptr_array_add(paths, g_build_filename(path, name, NULL));
  g_ptr_array_sort(paths, compare_paths);

  GPtrArray *files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
  for (guint i = 0; i < paths->len; i++) {
    char *contents;
    gsize size;
    g_file_get_contents(g_ptr_array_index(paths, i), &contents, &size, &error);
    g_assert_no_error(error);
    g_ptr_array_add(files, g_bytes_new_take(contents, size));
  }
  return files;
}

GPtrArray *
list_seeds(const char *tests, const MoatsFormat *format)
{
  static const char *const folders[] = { "cases", "formats/samples" };
  g_autofree char *suffix = g_strconcat(".", get_format_name(format), NULL);
  g_autofree char *name =
      g_strconcat("f.", format->write != NULL ? format->write_extensions[0] : "json", NULL);
  GPtrArray *seeds = read_files(tests, "fuzz/seeds", suffix);
  for (gsize i = 0; i < G_N_ELEMENTS(folders); i++) {
    g_autoptr(GPtrArray) files = read_files(tests, folders[i], ".json");
    for (guint j = 0; j < files->len; j++) {
      g_autoptr(GError) error = NULL;
      g_autoptr(MoatsInstance) instance =
          moats_load_bytes(g_ptr_array_index(files, j), name, NULL, NULL, &error);
      g_assert_no_error(error);
      g_ptr_array_add(seeds, moats_save_bytes(instance, name));
    }
  }
  return seeds;
}
