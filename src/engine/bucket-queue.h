/* The buckets during growth: which are full and being paid, and which fills next.
 * Most iterations take no time, and a bucket's rate can change often between two raises. So a
 * change of rate only marks the bucket as dirty, and its fill time is updated when time must pass.
 * The functions that take a GCancellable fail only when cancelled. */
#pragma once

#include "base/bit-set.h"
#include "engine/run.h"

typedef struct MoatsBucketQueue MoatsBucketQueue;

/* The queue writes the run's `times`, `rate_changes`, `full_from`, `dual` and `overload`. */
MoatsBucketQueue *moats_bucket_queue_new(MoatsRun *run);
void moats_bucket_queue_free(MoatsBucketQueue *self);

/* Every arc must be added before it is paid. */
void moats_bucket_queue_add_arc(MoatsBucketQueue *self, guint arc);

/* The moats that would die pay the arc's killer bucket, if it has one. */
void moats_bucket_queue_set_payers(MoatsBucketQueue *self, guint arc, guint n_surviving,
                                   guint n_dying);

/* Advances time until a paid bucket is full, which may be at once. Some bucket must be paid. */
gboolean moats_bucket_queue_raise(MoatsBucketQueue *self, guint n_moats, GCancellable *cancellable,
                                  GError **error);

/* Returns the buckets that can buy their arc now: those that are paid and full. */
const MoatsBitSet *moats_bucket_queue_buyers(const MoatsBucketQueue *self);

/* Returns how many changes of rate are in memory, for the limit on the length of a run. */
guint moats_bucket_queue_count_changes(const MoatsBucketQueue *self);

/* Computes the run's `overload`. Call this once no bucket is paid any more. */
gboolean moats_bucket_queue_measure_overload(MoatsBucketQueue *self, GCancellable *cancellable,
                                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsBucketQueue, moats_bucket_queue_free)
