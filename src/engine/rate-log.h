/* Look-ups in a run's changes of rate. A bucket at a hub can have thousands. */
#pragma once

#include "engine/run.h"

/* Writes the run's `n_rate_changes_at` and `rounded_levels`. Fails only when cancelled. */
gboolean moats_rate_log_prepare(MoatsRun *run, GCancellable *cancellable, GError **error);

/* Returns the changes of a bucket's rate up to a step, oldest first, in O(log changes). */
MoatsSlice moats_rate_log_up_to(const MoatsRun *run, guint step, guint bucket);

/* During an interval, a bucket is paid at one rate. */
typedef struct {
  const MoatsTime *start, *end;
  guint rate;
} MoatsRateInterval;

/* Returns the interval from the change at `position` to the next one, or else to `step`. */
MoatsRateInterval moats_rate_log_interval(const MoatsRun *run, guint step, MoatsSlice changes,
                                          guint position);

/* Returns in O(1) the rounded level of a bucket, given all its changes up to `step`. */
double moats_rate_log_rounded_level(const MoatsRun *run, guint step, MoatsSlice changes);
