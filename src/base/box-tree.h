/* A fixed set of boxes that can be searched by place: an R-tree packed along a Hilbert curve. */
#pragma once

#include "base/list.h"
#include "base/point.h"

typedef struct MoatsBoxTree MoatsBoxTree;

/* Building the tree takes O(n log n). */
MoatsBoxTree *moats_box_tree_new(const MoatsBox *boxes, guint n_boxes);
void moats_box_tree_free(MoatsBoxTree *self);

/* Replaces the contents of `found` with the boxes that touch `area`, and stops at `limit`. */
void moats_box_tree_search(const MoatsBoxTree *self, MoatsBox area, guint limit, GArray *found);

typedef struct {
  guint item;
  double distance;
} MoatsNearBox;

/* Writes the `count` boxes nearest to `point`, nearest first, leaving out `except`. If there are
 * too few, the remaining entries are `except` at an infinite distance. */
void moats_box_tree_list_nearest(const MoatsBoxTree *self, MoatsPoint point, guint except,
                                 guint count, MoatsNearBox *nearest);
