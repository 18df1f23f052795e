/* A fixed set of boxes that can be searched by place: an R-tree packed along a Hilbert curve. */
#pragma once

#include "base/list.h"
#include "base/point.h"

typedef struct MoatsBoxTree MoatsBoxTree;

/* O(n log n). */
MoatsBoxTree *moats_box_tree_new(const MoatsBox *boxes, guint n_boxes);
void moats_box_tree_free(MoatsBoxTree *self);

/* Replaces the contents of `found` with the boxes that touch `area`, and stops at `limit`. */
void moats_box_tree_search(const MoatsBoxTree *self, MoatsBox area, guint limit, GArray *found);

/* The distance from a point to the nearest box but `except`; infinite if there is none. */
double moats_box_tree_nearest(const MoatsBoxTree *self, MoatsPoint point, guint except);

typedef struct {
  guint item;
  double distance;
} MoatsNearBox;

/* The same for the nearest few, in order. If there are too few, the rest are `except` at an
 * infinite distance. */
void moats_box_tree_list_nearest(const MoatsBoxTree *self, MoatsPoint point, guint except,
                                 guint count, MoatsNearBox *nearest);
