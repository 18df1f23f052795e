/* Usage: bench-speed MOATS KEEP-RUN
 * Whole commands, from reading the file to the last line of output. */
#include <glib/gstdio.h>

#include "families.h"
#include "lemon.h"
#include "measure.h"

#define MOST_MEGABYTES 400
#define LONG_FRACTIONS "pace-t3-instance199.gr"
#define LONG_FRACTIONS_SECONDS 5

static void
measure_long_fractions(const char *moats, const char *keep_run)
{
  g_autofree char *path = bench_find_public_file(LONG_FRACTIONS);
  if (path == NULL) {
    g_print(LONG_FRACTIONS " is absent: skipped\n");
    return;
  }
  BenchCost solve = bench_command((const char *[]){ moats, "solve", path, NULL });
  BenchCost kept = bench_command((const char *[]){ keep_run, path, NULL });
  bench_report("moats solve " LONG_FRACTIONS, solve.seconds, LONG_FRACTIONS_SECONDS, "s",
               "with the whole run kept: %.2f s, %.0f MB", kept.seconds, kept.megabytes);
}

static void
compare_with_lemon(BenchCost solve, BenchCost kept)
{
#ifdef HAVE_LEMON
  g_autoptr(MoatsInstance) instance = bench_families->make(BENCH_LARGE);
  double lemon = bench_time_lemon(instance);
  for (int i = 1; i < BENCH_REPEATS; i++)
    lemon = fmin(lemon, bench_time_lemon(instance));
  bench_report("moats solve, random planar, 100,000 vertices", solve.seconds, lemon, "s",
               "LEMON's minCostArborescence on the same %u arcs", instance->arcs->len);
  bench_report("reading it and keeping the whole run", kept.seconds, lemon, "s", "the same");
#else
  g_print("moats solve, random planar, 100,000 vertices: %.2f s; with the whole run kept: %.2f s; "
          "LEMON is absent\n",
          solve.seconds, kept.seconds);
#endif
}

int
main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 3, 1);
  const char *moats = argv[1], *keep_run = argv[2];
  g_autofree char *path = bench_write_instance(bench_families, BENCH_LARGE);
  BenchCost solve = bench_command((const char *[]){ moats, "solve", path, NULL });
  BenchCost kept = bench_command((const char *[]){ keep_run, path, NULL });
  g_unlink(path);

  bench_report("peak memory, 100,000 vertices, the whole run kept", kept.megabytes, MOST_MEGABYTES,
               "MB", "moats solve: %.0f MB", solve.megabytes);
  measure_long_fractions(moats, keep_run);
  compare_with_lemon(solve, kept);
  return 0;
}
