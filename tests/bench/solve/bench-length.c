/* How much happens in a run on the unit-cost grid, at ten times the size. These are counts of the
 * algorithm's own events, so they do not depend on the machine. */
#include "engine/dual.h"
#include "engine/solve.h"
#include "model/generate.h"

/* The counts vary widely between seeds, so they are summed over several. */
#define N_SEEDS 5U

typedef enum {
  ITERATIONS,
  RATE_CHANGES,
  TIE_CHANGES,
  JOINS,
  DUAL_MEMBERS,
  N_COUNTS
} Count;

static const char *const count_names[N_COUNTS] = {
  [ITERATIONS] = "iterations",
  [RATE_CHANGES] = "changes in a bucket's rate",
  [TIE_CHANGES] = "of those, in a full bucket",
  [JOINS] = "vertices joining a moat",
  [DUAL_MEMBERS] = "members of the dual's sets",
};

static void
count_events(guint n_vertices, guint32 seed, MoatsAlgorithm algorithm, guint counts[N_COUNTS])
{
  g_autoptr(MoatsInstance) instance = moats_generate_grid(n_vertices, seed);
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, &error);
  g_assert_no_error(error);
  counts[ITERATIONS] += run->iterations->len;
  counts[RATE_CHANGES] += run->rate_changes->len;
  counts[JOINS] += run->joins->len;
  for (guint i = 0; i < run->rate_changes->len; i++) {
    const MoatsRateChange *change = moats_run_rate_change(run, i);
    counts[TIE_CHANGES] += run->full_from[change->bucket] <= change->step;
  }
  for (guint i = 0; i < run->sets->len; i++) {
    g_autoptr(GArray) members = moats_dual_set_list_vertices(moats_run_set(run, i), run);
    counts[DUAL_MEMBERS] += members->len;
  }
}

static void
compare_sizes(guint n_vertices, MoatsAlgorithm algorithm)
{
  guint small[N_COUNTS] = { 0 }, large[N_COUNTS] = { 0 };
  for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
    count_events(n_vertices, seed, algorithm, small);
    count_events(10 * n_vertices, seed, algorithm, large);
  }
  g_print("unit-cost grid, %s, %u to %u vertices\n", moats_algorithm_name(algorithm), n_vertices,
          10 * n_vertices);
  for (Count count = 0; count < N_COUNTS; count++)
    g_print("  %-28s %9u to %9u  %7.1f times\n", count_names[count], small[count], large[count],
            (double)large[count] / small[count]);
}

int
main(void)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    compare_sizes(1000, algorithm);
    compare_sizes(2500, algorithm);
  }
  return 0;
}
