/* Usage: write-seeds TESTS FORMAT CORPUS. Puts the seeds into libFuzzer's folder. */
#include "seeds.h"

int
main(int argc, char **argv)
{
  g_assert_cmpint(argc, ==, 4);
  g_autoptr(GPtrArray) seeds = list_seeds(argv[1], find_format(argv[2]));
  for (guint i = 0; i < seeds->len; i++) {
    g_autoptr(GError) error = NULL;
    g_autofree char *path = g_strdup_printf("%s/seed-%u", argv[3], i);
    gsize size;
    const char *data = g_bytes_get_data(g_ptr_array_index(seeds, i), &size);
    g_file_set_contents(path, data, (gssize)size, &error);
    g_assert_no_error(error);
  }
  return 0;
}
