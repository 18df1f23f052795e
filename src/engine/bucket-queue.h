/* The buckets during growth: which are full and being paid, and which fills next.
 *
 * Most iterations take no time, and a bucket's rate can change often between two raises. So a
 * change of rate only marks the bucket, and the exact arithmetic waits until time must pass. */
#pragma once

#include "engine/run.h"

typedef struct MoatsBucketQueue MoatsBucketQueue;

/* Writes the run's `times`, `rate_changes`, `full_from`, `dual` and `overload`. */
MoatsBucketQueue *moats_bucket_queue_new(MoatsRun *run);
void moats_bucket_queue_free(MoatsBucketQueue *self);

void moats_bucket_queue_set_rate(MoatsBucketQueue *self, guint bucket, guint rate);

/* Lets time pass until a paid bucket is full, which may be at once. Some bucket must be paid.
 * Returns the lowest such bucket, and how many there are. */
guint moats_bucket_queue_raise(MoatsBucketQueue *self, guint n_moats, guint *n_full);

gboolean moats_bucket_queue_can_buy(const MoatsBucketQueue *self, guint bucket);

/* Call when no bucket is paid any more. */
void moats_bucket_queue_measure_overload(MoatsBucketQueue *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsBucketQueue, moats_bucket_queue_free)
