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

typedef struct {
  BenchCost solve, json, kept;
} Costs;

static Costs
measure_commands(const char *moats, const char *keep_run, const BenchFamily *family)
{
  g_autofree char *path = bench_write_instance(family, BENCH_LARGE);
  Costs costs = {
    .solve = bench_command((const char *[]){ moats, "solve", path, NULL }),
    .json = bench_command((const char *[]){ moats, "solve", path, "--json", NULL }),
    .kept = bench_command((const char *[]){ keep_run, path, NULL }),
  };
  g_unlink(path);
  return costs;
}

static void
report(const BenchFamily *family, Costs costs)
{
  g_print("%s, 100,000 vertices\n", family->name);
  bench_report("peak memory, the whole run kept", costs.kept.megabytes, MOST_MEGABYTES, "MB",
               "moats solve: %.0f MB", costs.solve.megabytes);
#ifdef HAVE_LEMON
  g_autoptr(MoatsInstance) instance = family->make(BENCH_LARGE);
  double lemon = bench_time_lemon(instance);
  for (int i = 1; i < BENCH_REPEATS; i++)
    lemon = fmin(lemon, bench_time_lemon(instance));
  bench_report("moats solve", costs.solve.seconds, lemon, "s",
               "LEMON's minCostArborescence on the same %u arcs", instance->arcs->len);
  bench_report("moats solve --json, which tests no planarity", costs.json.seconds, lemon, "s",
               "the same");
  bench_report("reading it and keeping the whole run", costs.kept.seconds, lemon, "s", "the same");
#else
  g_print("moats solve: %.2f s; with --json: %.2f s; with the whole run kept: %.2f s; "
          "LEMON is absent\n",
          costs.solve.seconds, costs.json.seconds, costs.kept.seconds);
#endif
}

int
main(int argc, char **argv)
{
  g_return_val_if_fail(argc == 3, 1);
  const char *moats = argv[1], *keep_run = argv[2];
  /* Commands go first: what LEMON makes this process hold would count in their peaks. */
  Costs costs[BENCH_N_RANDOM_PLANAR];
  for (guint i = 0; i < BENCH_N_RANDOM_PLANAR; i++)
    costs[i] = measure_commands(moats, keep_run, &bench_families[i]);
  measure_long_fractions(moats, keep_run);
  for (guint i = 0; i < BENCH_N_RANDOM_PLANAR; i++)
    report(&bench_families[i], costs[i]);
  return 0;
}
