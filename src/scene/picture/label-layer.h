/* Draws names, costs, buckets and the values of sets. As a step begins, they glide from their
 * places in the step before. */
#pragma once

#include "engine/payments.h"
#include "paint/scene.h"
#include "scene/picture/rings.h"

typedef struct MoatsLabelLayer MoatsLabelLayer;

/* Borrows the projection. */
MoatsLabelLayer *moats_label_layer_new(const MoatsProjection *projection);
void moats_label_layer_free(MoatsLabelLayer *self);

/* All moments must be of one run. The rings are those on screen. */
void moats_label_layer_draw(MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                            MoatsRings *rings, MoatsPaymentCache *payments,
                            const MoatsPictureOptions *options);
