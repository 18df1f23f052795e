/* Look-ups in a run's changes of rate. A bucket at a hub can have thousands. */
#pragma once

#include "engine/run.h"

/* Writes the run's `n_rate_changes_at` and `rounded_levels`. Fails only when cancelled. */
gboolean moats_rate_log_prepare(MoatsRun *run, GCancellable *cancellable, GError **error);

static inline const MoatsRateChange *
moats_rate_log_change(const MoatsRun *run, guint change)
{
  return &g_array_index(run->rate_changes, MoatsRateChange, change);
}

/* The changes of a bucket that have happened by a step, oldest first. O(log changes). */
MoatsSlice moats_rate_log_up_to(const MoatsRun *run, guint step, guint bucket);

/* A stretch of time in which a bucket was paid at one rate. */
typedef struct {
  const MoatsTime *start, *end;
  guint rate;
} MoatsStretch;

/* From one of those changes to the next, or to the step. */
MoatsStretch moats_rate_log_stretch(const MoatsRun *run, guint step, MoatsSlice changes,
                                    guint position);

/* What all their stretches have paid, in floating point. O(1). */
double moats_rate_log_rounded_level(const MoatsRun *run, guint step, MoatsSlice changes);
