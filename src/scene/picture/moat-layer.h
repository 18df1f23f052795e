/* Draws the moats of a moment, and the earlier sets as rings inside them or left behind. A coarse
 * picture uses coarse-moats.h instead. */
#pragma once

#include "engine/payments.h"
#include "paint/scene.h"
#include "scene/picture/rings.h"

typedef struct MoatsMoatLayer MoatsMoatLayer;

/* A layer serves one projection. */
MoatsMoatLayer *moats_moat_layer_new(void);
void moats_moat_layer_free(MoatsMoatLayer *self);

void moats_moat_layer_draw(MoatsMoatLayer *self, MoatsScene *scene, MoatsRings *rings,
                           MoatsPaymentCache *payments, const MoatsPictureOptions *options);
