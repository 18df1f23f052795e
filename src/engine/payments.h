/* Who paid for an arc, and when. The run records only how many did, so this is worked out. */
#pragma once

#include "engine/run.h"

/* A moat pays a bucket in the iterations from `first` to `last`, and not just before or after. */
typedef struct {
  guint moat, bucket;
  guint first, last;
} MoatsPayment;

/* MoatsPayment, of the whole run, by `first`. For each change among the payers it takes O(payers),
 * and a search if both buckets are being paid. */
GArray *moats_list_payments(const MoatsRun *run, guint arc);

/* What has been paid by the end of an iteration. */
void moats_payment_get_amount(const MoatsPayment *self, const MoatsRun *run, guint iteration,
                              MoatsNumber *amount);
