/* Which moats paid for an arc, and when. A run records only how many did, so this is recomputed. */
#pragma once

#include "engine/run.h"

/* A moat pays a bucket in the iterations from `first` to `last`, and not just before or after. */
typedef struct {
  guint moat, bucket;
  guint first, last;
} MoatsPayment;

/* Lists the arc's MoatsPayments in the whole run, ordered by `first`. Each change among the payers
 * takes a search if both buckets are being paid, and O(payers) if it changes who would survive. */
GArray *moats_list_payments(const MoatsRun *run, guint arc);

/* Computes how much of the payment has been made by the end of an iteration. */
void moats_payment_get_amount(const MoatsPayment *self, const MoatsRun *run, guint iteration,
                              MoatsNumber *amount);

/* A cache keeps the payments of one run's arcs from frame to frame. Free it as a GHashTable. */
typedef GHashTable MoatsPaymentCache;

MoatsPaymentCache *moats_payment_cache_new(void);

/* The list is borrowed until the next call. */
const GArray *moats_payment_cache_get(MoatsPaymentCache *self, const MoatsRun *run, guint arc);
