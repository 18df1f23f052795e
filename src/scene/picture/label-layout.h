/* Gives the labels of a step their places, so that none overlaps another. Where space is short, the
 * least important are left out. Essential labels never are, and only they may cover a vertex. */
#pragma once

#include "paint/typesetter.h"
#include "scene/picture/label-list.h"

/* Takes O(labels), with a large constant. The rings are those that the labels were listed for. */
void moats_place_labels(GArray *labels, MoatsOccupancyMap *map, MoatsRings *rings);

MoatsFont moats_label_font(const MoatsLabel *self, const MoatsProjection *projection);

/* Buckets stand side by side, and if they are headed, under a row for that. */
#define MOATS_BUCKET_PITCH 0.92 /* of their height */

/* Returns the height of that row, or 0. */
double moats_label_letter_row(const MoatsLabel *self, const MoatsProjection *projection);

/* The margin around the text of a value, and around buckets, is this many units. */
#define MOATS_LABEL_MARGIN 3.0
