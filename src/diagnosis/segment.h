/* Edges as straight lines, and exact questions about them. A position counts as the rational
 * number that its doubles are. */
#pragma once

#include "model/instance.h"

/* By x, then by y. */
static inline int
moats_point_compare(MoatsPoint a, MoatsPoint b)
{
  return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

/* 1 if `point` is to the left of the line from `from` to `to`, -1 to the right, and 0 on it. */
int moats_orientation(MoatsPoint from, MoatsPoint to, MoatsPoint point);

/* `start` is not after `end` in the order of points. */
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

/* Whether the point is on the segment, and at neither end. */
gboolean moats_segment_passes(const MoatsSegment *self, MoatsPoint point);

/* Whether two different edges have a point in common, other than at a vertex that they share. */
gboolean moats_segments_meet(const MoatsSegment *a, const MoatsSegment *b);
