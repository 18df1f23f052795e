/* Draws the moats of a moment: discs on their members, bands along their bought arcs, and fingers
 * up the arcs that they pay. A coarse picture uses coarse-moats.h instead. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "playback/projection.h"
#include "scene/picture/picture-options.h"

typedef struct MoatsMoatLayer MoatsMoatLayer;

/* Borrows the run and the projection. */
MoatsMoatLayer *moats_moat_layer_new(const MoatsDrawableRun *drawable,
                                     const MoatsProjection *projection);
void moats_moat_layer_free(MoatsMoatLayer *self);

void moats_moat_layer_draw(MoatsMoatLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                           const MoatsPictureOptions *options);
