/* The list beside the picture shows the buckets being paid, and after growth the bought arcs. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"

typedef struct MoatsBucketList MoatsBucketList;

MoatsBucketList *moats_bucket_list_new(const MoatsRun *run);
void moats_bucket_list_free(MoatsBucketList *self);

/* Draws a heading and as many rows as fit; each row's subject is its bucket or arc. The first frame
 * of a step takes O(arcs). */
void moats_bucket_list_draw(MoatsBucketList *self, MoatsScene *scene, MoatsBox box, double unit,
                            double position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsBucketList, moats_bucket_list_free)
