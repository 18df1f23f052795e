/* Draws the label that stands on an arc: its buckets, a verdict, or a question mark. */
#pragma once

#include "engine/payments.h"
#include "paint/scene.h"
#include "scene/picture/label-list.h"

/* The label must have been placed. Nothing is drawn outside its box. */
void moats_draw_bucket_label(MoatsScene *scene, const MoatsLabel *label, const MoatsRings *rings,
                             const MoatsMoment *moment, MoatsPaymentCache *payments,
                             const MoatsPictureOptions *options);
