/* Draws names, costs and buckets so that none overlaps another. Where space is short, the least
 * important are left out. Essential labels never are, and only they may cover a vertex. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/projection.h"
#include "scene/picture/picture-options.h"

typedef struct MoatsLabelLayer MoatsLabelLayer;

/* Borrows the projection. */
MoatsLabelLayer *moats_label_layer_new(const MoatsProjection *projection);
void moats_label_layer_free(MoatsLabelLayer *self);

/* All moments must be of one run. */
void moats_label_layer_draw(MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                            const MoatsPictureOptions *options);
