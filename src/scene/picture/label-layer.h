/* Names, costs and buckets. None overlaps another. Where there is no room the least important are
 * left out, but never what the step is about or what is pointed out; only those may cover a vertex.
 */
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
