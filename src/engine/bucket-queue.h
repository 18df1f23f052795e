/* The buckets during growth: which are full and being paid, and which fills next.
 *
 * Most iterations take no time, and a bucket's rate can change often between two raises. So a
 * change of rate only marks the bucket, and its debt is adjusted when time must pass.
 * What takes a GCancellable fails only when cancelled. */
#pragma once

#include "base/bit-set.h"
#include "engine/run.h"

typedef struct MoatsBucketQueue MoatsBucketQueue;

/* Writes the run's `times`, `rate_changes`, `full_from`, `dual` and `overload`. */
MoatsBucketQueue *moats_bucket_queue_new(MoatsRun *run);
void moats_bucket_queue_free(MoatsBucketQueue *self);

/* Every arc must be added before it is paid. */
void moats_bucket_queue_add_arc(MoatsBucketQueue *self, guint arc);

/* The moats that would die pay the arc's killer bucket, if it has one. */
void moats_bucket_queue_set_payers(MoatsBucketQueue *self, guint arc, guint n_surviving,
                                   guint n_dying);

/* Lets time pass until a paid bucket is full, which may be at once. Some bucket must be paid. */
gboolean moats_bucket_queue_raise(MoatsBucketQueue *self, guint n_moats, GCancellable *cancellable,
                                  GError **error);

/* The buckets that are paid and full. */
const MoatsBitSet *moats_bucket_queue_buyers(const MoatsBucketQueue *self);

/* How many changes of rate are kept, in the run or else for the debts. */
guint moats_bucket_queue_count_changes(const MoatsBucketQueue *self);

/* Call when no bucket is paid any more. */
gboolean moats_bucket_queue_measure_overload(MoatsBucketQueue *self, GCancellable *cancellable,
                                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsBucketQueue, moats_bucket_queue_free)
