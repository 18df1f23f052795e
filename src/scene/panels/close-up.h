/* The close-up shows one arc with its buckets and its dual constraint, or one set with its primal
 * constraint. It takes what is pointed at, or else the arc of the step. */
#pragma once

#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "scene/picture/picture-options.h"

typedef struct MoatsCloseUp MoatsCloseUp;

MoatsCloseUp *moats_close_up_new(const MoatsDrawableRun *drawable);
void moats_close_up_free(MoatsCloseUp *self);

/* The first frame about an arc can take a few searches, each O(vertices). */
void moats_close_up_draw(MoatsCloseUp *self, MoatsScene *scene, MoatsBox box, double unit,
                         const MoatsPictureOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsCloseUp, moats_close_up_free)
