#include "support/random-choices.h"

#include "engine/solve.h"
#include "engine/state.h"
#include "model/lecture.h"

/* Solves a copy, since an instance must not change once a run shares it. */
static MoatsRun *
solve_copy(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  g_autoptr(MoatsInstance) copy = moats_instance_copy(instance);
  g_autoptr(GError) error = NULL;
  MoatsRun *run = moats_run_new(copy, algorithm, NULL, &error);
  if (run == NULL)
    g_error("the engine refused the instance: %s", error->message);
  return run;
}

void
moats_test_choose_at_random(MoatsInstance *instance, MoatsAlgorithm algorithm, guint32 seed)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  moats_instance_forget_choices(instance, algorithm);
  g_autoptr(MoatsRun) run = solve_copy(instance, algorithm);
  for (guint i = 1; i <= run->iterations->len; i++) {
    if (moats_run_iteration(run, i)->n_full == 1)
      continue;
    g_autoptr(GArray) ties = moats_state_list_ties(run, i);
    guint bucket = moats_list_get(ties, (guint)g_rand_int_range(random, 0, (gint32)ties->len));
    moats_instance_choose(instance, (MoatsChoice){ algorithm, i, moats_bucket_arc(bucket),
                                                   moats_run_bucket_kind(run, bucket) });
    if (bucket != moats_run_buying_bucket(run, i)) {
      moats_run_unref(run);
      run = solve_copy(instance, algorithm);
    }
  }
}
