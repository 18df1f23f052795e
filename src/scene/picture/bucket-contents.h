/* What the moats have paid into a bucket so far, for its layers and for the fingers on its arc. */
#pragma once

#include "engine/moment.h"
#include "engine/payments.h"
#include "paint/theme.h"
#include "playback/drawable-run.h"

/* In both functions, `payments` are all those of the arc. */

/* The bucket is vivid. Layers that are too many or too thin are merged. Takes O(payments). */
MoatsBucketAppearance moats_bucket_contents(const MoatsDrawableRun *drawable,
                                            const MoatsMoment *moment, const GArray *payments,
                                            guint bucket);

/* Returns the share of the bucket that is filled by a payment up to step `until`, together with all
 * the payments before it. Takes O(payments). */
double moats_payment_get_reach(const MoatsPayment *self, const MoatsMoment *moment,
                               const GArray *payments, guint until);
