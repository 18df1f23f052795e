/* Usage: keep-run FILE
 * Reads a file and makes its run with the whole history, as the window does. */
#include "engine/solve.h"
#include "formats/load.h"

int
main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 2, 1);
  g_autoptr(GError) error = NULL;
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), argv[1]);
  g_autoptr(MoatsInstance) instance = moats_load_file(file, argv[1], NULL, NULL, NULL, &error);
  g_assert_no_error(error);
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, &error);
  g_assert_no_error(error);
  return 0;
}
