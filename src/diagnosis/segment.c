#include "diagnosis/segment.h"

#include <float.h>

/* Rounding moves the determinant by less than this share of its terms, unless they underflow. */
#define RELATIVE_ERROR (4 * DBL_EPSILON)

/* Sets `product` to (a - b) · (c - d). */
static void
multiply_differences(mpq_t product, double a, double b, double c, double d)
{
  mpq_t factor, term;
  mpq_inits(factor, term, NULL);
  mpq_set_d(product, a);
  mpq_set_d(term, b);
  mpq_sub(product, product, term);
  mpq_set_d(factor, c);
  mpq_set_d(term, d);
  mpq_sub(factor, factor, term);
  mpq_mul(product, product, factor);
  mpq_clears(factor, term, NULL);
}

static int
exact_orientation(MoatsPoint from, MoatsPoint to, MoatsPoint point)
{
  mpq_t left, right;
  mpq_inits(left, right, NULL);
  multiply_differences(left, to.x, from.x, point.y, from.y);
  multiply_differences(right, to.y, from.y, point.x, from.x);
  int order = mpq_cmp(left, right);
  mpq_clears(left, right, NULL);
  return (order > 0) - (order < 0);
}

int
moats_orientation(MoatsPoint from, MoatsPoint to, MoatsPoint point)
{
  double left = (to.x - from.x) * (point.y - from.y), right = (to.y - from.y) * (point.x - from.x);
  if (fabs(left - right) > RELATIVE_ERROR * (fabs(left) + fabs(right)) + DBL_MIN)
    return left > right ? 1 : -1;

  /* The common zeros need no arithmetic: rows and columns of a grid, and a segment's own ends. */
  gboolean both_vanish =
      (to.x == from.x || point.y == from.y) && (to.y == from.y || point.x == from.x);
  if (both_vanish || moats_point_compare(point, to) == 0)
    return 0;
  return exact_orientation(from, to, point);
}

MoatsSegment
moats_segment_between(const MoatsInstance *instance, guint u, guint v)
{
  MoatsPoint at_u = moats_instance_vertex(instance, u)->position;
  MoatsPoint at_v = moats_instance_vertex(instance, v)->position;
  return moats_point_compare(at_u, at_v) <= 0 ? (MoatsSegment){ at_u, at_v, u, v }
                                              : (MoatsSegment){ at_v, at_u, v, u };
}

gboolean
moats_segment_passes(const MoatsSegment *self, MoatsPoint point)
{
  return moats_point_compare(self->start, point) < 0 && moats_point_compare(point, self->end) < 0 &&
         moats_orientation(self->start, self->end, point) == 0;
}

/* Returns whether `other` touches or crosses the line through `line`. */
static gboolean
reaches_line(const MoatsSegment *line, const MoatsSegment *other)
{
  return moats_orientation(line->start, line->end, other->start) *
             moats_orientation(line->start, line->end, other->end) <=
         0;
}

static gboolean
is_point(const MoatsSegment *self)
{
  return moats_point_compare(self->start, self->end) == 0;
}

gboolean
moats_segments_meet(const MoatsSegment *a, const MoatsSegment *b)
{
  /* Edges at one vertex meet again only if they leave it in the same direction. */
  if (a->start_vertex == b->end_vertex || a->end_vertex == b->start_vertex)
    return FALSE;
  if (a->start_vertex == b->start_vertex || a->end_vertex == b->end_vertex)
    return !is_point(a) && !is_point(b) &&
           moats_orientation(a->start, a->end,
                             a->start_vertex == b->start_vertex ? b->end : b->start) == 0;

  return moats_point_compare(a->start, b->end) <= 0 && moats_point_compare(b->start, a->end) <= 0 &&
         reaches_line(a, b) && reaches_line(b, a);
}
