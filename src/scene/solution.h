/* Everything that is worked out once for an instance: both runs, ready to be drawn. */
#pragma once

#include "model/checks.h"
#include "scene/stage.h"

/* Counted and immutable. */
typedef struct {
  MoatsInstance *instance; /* with positions */
  MoatsClass class;
  MoatsStage *stages[MOATS_N_ALGORITHMS];
} MoatsSolution;

typedef enum {
  MOATS_ACTIVITY_READING,
  MOATS_ACTIVITY_LAYING_OUT,
  MOATS_ACTIVITY_SOLVING,
} MoatsActivity;

/* How far the making of a solution is. It starts zeroed, and any thread may watch it. */
typedef struct {
  int activity, n_parts_done; /* atomic */
} MoatsProgress;

MoatsActivity moats_progress_get_activity(const MoatsProgress *self);

/* Of the parts of solving, which need not take equally long; 0 before it. */
double moats_progress_get_fraction(const MoatsProgress *self);

/* Lays the instance out if it has no positions. An infeasible one gets runs that never start, so
 * this fails only when cancelled. Slow: not for the main thread. */
MoatsSolution *moats_solution_new(const MoatsInstance *instance, GCancellable *cancellable,
                                  GError **error);
MoatsSolution *moats_solution_new_watched(const MoatsInstance *instance, MoatsProgress *progress,
                                          GCancellable *cancellable, GError **error);
MoatsSolution *moats_solution_ref(const MoatsSolution *self);
void moats_solution_unref(MoatsSolution *self);

static inline MoatsAlgorithm
moats_other_algorithm(MoatsAlgorithm algorithm)
{
  return algorithm == MOATS_ALGORITHM_BUCKETS ? MOATS_ALGORITHM_STANDARD : MOATS_ALGORITHM_BUCKETS;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSolution, moats_solution_unref)
