/* Usage: bench-scaling MOATS
 * What ten times the size costs `moats solve`, in every family and for both algorithms. */
#include <glib/gstdio.h>

#include "families.h"
#include "measure.h"

#define MOST_TIME_FACTOR 15
#define MOST_MEMORY_FACTOR 12

static BenchCost
solve(const char *moats, const char *path, const char *algorithm)
{
  return bench_command((const char *[]){ moats, "solve", path, "--algorithm", algorithm, NULL });
}

static void
measure_family(const char *moats, const BenchFamily *family)
{
  g_autofree char *small_path = bench_write_instance(family, BENCH_SMALL);
  g_autofree char *large_path = bench_write_instance(family, BENCH_LARGE);
  for (MoatsAlgorithm a = 0; a < MOATS_N_ALGORITHMS; a++) {
    BenchCost small = solve(moats, small_path, moats_algorithm_name(a));
    BenchCost large = solve(moats, large_path, moats_algorithm_name(a));
    g_autofree char *what = g_strdup_printf("%s, %s", family->name, moats_algorithm_name(a));
    bench_report(what, large.seconds / small.seconds, MOST_TIME_FACTOR, "times",
                 "time: %.3f s to %.3f s", small.seconds, large.seconds);
    bench_report("", large.megabytes / small.megabytes, MOST_MEMORY_FACTOR, "times",
                 "memory: %.0f MB to %.0f MB", small.megabytes, large.megabytes);
  }
  g_unlink(small_path);
  g_unlink(large_path);
}

int
main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 2, 1);
  for (const BenchFamily *family = bench_families; family->name != NULL; family++)
    measure_family(argv[1], family);
  return 0;
}
