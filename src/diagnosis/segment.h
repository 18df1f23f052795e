/* Edges as line segments, and exact predicates on them. A position counts as the rational numbers
 * that its doubles represent. */
#pragma once

#include "model/instance.h"

/* Compares by x, then by y. */
static inline int
moats_point_compare(MoatsPoint a, MoatsPoint b)
{
  return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

/* Returns 1 if `point` is left of the line from `from` to `to`, -1 if right, and 0 if on it. */
int moats_orientation(MoatsPoint from, MoatsPoint to, MoatsPoint point);

/* `start` is not after `end` in the order of moats_point_compare(). */
typedef struct {
  MoatsPoint start, end;
  guint start_vertex, end_vertex;
} MoatsSegment;

MoatsSegment moats_segment_between(const MoatsInstance *instance, guint u, guint v);

static inline MoatsBox
moats_segment_box(const MoatsSegment *self)
{
  return moats_box_spanning(self->start, self->end);
}

/* Returns whether the point is on the segment, and at neither end. */
gboolean moats_segment_passes(const MoatsSegment *self, MoatsPoint point);

/* Returns whether two different edges have a point in common, other than at a shared vertex. */
gboolean moats_segments_meet(const MoatsSegment *a, const MoatsSegment *b);
