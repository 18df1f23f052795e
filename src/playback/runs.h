/* Everything that is worked out once for an instance: both runs, ready to be drawn. */
#pragma once

#include "model/checks.h"
#include "playback/drawable-run.h"

/* The runs are reference-counted and immutable. */
typedef struct {
  MoatsInstance *instance; /* with positions */
  MoatsClass class;
  MoatsDrawableRun *drawables[MOATS_N_ALGORITHMS];
} MoatsRuns;

typedef enum {
  MOATS_ACTIVITY_READING,
  MOATS_ACTIVITY_LAYING_OUT,
  MOATS_ACTIVITY_SOLVING,
} MoatsActivity;

/* This tells how far solving has come. It starts zeroed, and any thread may read it. */
typedef struct {
  int activity, n_parts_done; /* atomic */
} MoatsProgress;

MoatsActivity moats_progress_get_activity(const MoatsProgress *self);

/* Returns the share of solving's parts that are done. They need not take equally long. */
double moats_progress_get_fraction(const MoatsProgress *self);

/* Lays the instance out if it has no positions. An infeasible one gets runs that never start, so
 * this fails only when cancelled. It is too slow for the main thread. */
MoatsRuns *moats_runs_new(const MoatsInstance *instance, GCancellable *cancellable, GError **error);
MoatsRuns *moats_runs_new_with_progress(const MoatsInstance *instance, MoatsProgress *progress,
                                        GCancellable *cancellable, GError **error);
MoatsRuns *moats_runs_ref(const MoatsRuns *self);
void moats_runs_unref(MoatsRuns *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRuns, moats_runs_unref)
