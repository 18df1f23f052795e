/* When the buckets that are not yet full will fill, and which of them fills next.
 * Most buckets never fill, and exact sums are slow. So a bucket starts with only a list of its
 * changes of rate, and a floating-point lower bound on its fill time. When that time comes, its
 * changes are summed exactly. Only exact sums decide which bucket fills. */
#pragma once

#include "engine/run.h"

typedef struct MoatsFillTimes MoatsFillTimes;

/* In these functions, the current time is the last of the run's `times`. */
MoatsFillTimes *moats_fill_times_new(const MoatsRun *run);
void moats_fill_times_free(MoatsFillTimes *self);

/* Starts to load what is known of a bucket into the cache. */
void moats_fill_times_prefetch(const MoatsFillTimes *self, guint bucket);

/* Sets the rate from the current time on. The bucket must not be full. */
void moats_fill_times_set_rate(MoatsFillTimes *self, guint bucket, guint rate);

/* Returns how many changes of rate are in memory. */
guint moats_fill_times_count_changes(const MoatsFillTimes *self);

/* Returns when the next bucket fills, or NULL when cancelled. Some bucket must be paid. At a tie
 * the lowest bucket gives the multiple of ε. The number is valid until the next call on `self`. */
const MoatsNumber *moats_fill_times_find_next_time(MoatsFillTimes *self, GCancellable *cancellable,
                                                   GError **error);

/* Removes and returns a bucket that fills at the current time, or returns MOATS_NONE. */
guint moats_fill_times_take_filled(MoatsFillTimes *self);

/* Raises `overload` to the arc's load / cost, if that is greater. No bucket may still be paid. */
void moats_fill_times_update_overload(const MoatsFillTimes *self, guint arc,
                                      MoatsRational *overload);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsFillTimes, moats_fill_times_free)
