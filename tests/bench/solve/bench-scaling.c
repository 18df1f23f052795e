/* Usage: bench-scaling MOATS
 * What ten times the size costs `moats solve`, in every family and for both algorithms. */
#include <glib/gstdio.h>

#include "families.h"
#include "measure.h"

#define MOST_TIME_FACTOR 15
#define MOST_MEMORY_FACTOR 12

/* A quadratic run is measured at this fraction of the sizes, where it takes seconds. */
#define QUADRATIC_SHRINK 4

static BenchCost
solve(const char *moats, const BenchFamily *family, guint n_vertices, MoatsAlgorithm algorithm)
{
  g_autofree char *path = bench_write_instance(family, n_vertices);
  BenchCost cost = bench_command((const char *[]){ moats, "solve", path, "--algorithm",
                                                   moats_algorithm_name(algorithm), NULL });
  g_unlink(path);
  return cost;
}

static void
measure(const char *moats, const BenchFamily *family, MoatsAlgorithm algorithm)
{
  guint shrink = family->is_quadratic_if_standard && algorithm == MOATS_ALGORITHM_STANDARD
                     ? QUADRATIC_SHRINK
                     : 1;
  BenchCost small = solve(moats, family, BENCH_SMALL / shrink, algorithm);
  BenchCost large = solve(moats, family, BENCH_LARGE / shrink, algorithm);
  g_autofree char *what = g_strdup_printf("%s, %s, to %u", family->name,
                                          moats_algorithm_name(algorithm), BENCH_LARGE / shrink);
  bench_report(what, large.seconds / small.seconds, MOST_TIME_FACTOR, "times",
               "time: %.3f s to %.3f s", small.seconds, large.seconds);
  bench_report("", large.megabytes / small.megabytes, MOST_MEMORY_FACTOR, "times",
               "memory: %.0f MB to %.0f MB", small.megabytes, large.megabytes);
}

int
main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 2, 1);
  for (const BenchFamily *family = bench_families; family->name != NULL; family++)
    for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
      measure(argv[1], family, algorithm);
  return 0;
}
