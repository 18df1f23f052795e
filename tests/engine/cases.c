#include "engine/cases.h"

#include "engine/solve.h"
#include "support/random-instance.h"
#include "support/tangled-instance.h"

#define N_RANDOM_SEEDS 2000U
#define N_TANGLED_SEEDS 500U
#define SMALL_VERTICES 10U

MoatsRun *
solve(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  g_autoptr(GError) error = NULL;
  MoatsRun *run = moats_run_new(instance, algorithm, NULL, &error);
  if (run == NULL)
    g_error("the engine refused the instance: %s", error->message);
  return run;
}

static void
check_both_algorithms(const MoatsInstance *instance, RunCheck check, gpointer data)
{
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS && !g_test_failed();
       algorithm++) {
    g_autoptr(MoatsRun) run = solve(instance, algorithm);
    check(run, data);
    if (g_test_failed())
      g_test_message("Failed with the algorithm “%s”", moats_algorithm_name(algorithm));
  }
}

void
check_random_runs(guint n_seeds, guint most_vertices, RunCheck check, gpointer data)
{
  for (guint seed = 0; seed < n_seeds && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_random_instance(seed, most_vertices);
    check_both_algorithms(instance, check, data);
    if (g_test_failed())
      g_test_message("Failed on moats_test_random_instance(%u, %u)", seed, most_vertices);
  }
}

void
check_small_runs(RunCheck check, gpointer data)
{
  check_random_runs(N_RANDOM_SEEDS, SMALL_VERTICES, check, data);
  for (guint seed = 0; seed < N_TANGLED_SEEDS && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_tangled_instance(seed);
    check_both_algorithms(instance, check, data);
    if (g_test_failed())
      g_test_message("Failed on moats_test_tangled_instance(%u)", seed);
  }
}
