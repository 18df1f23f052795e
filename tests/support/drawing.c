#include "support/drawing.h"

/* The result is positive if the vertex lies to the left of the arc. */
static double
side_of(const MoatsInstance *instance, const MoatsArc *arc, guint vertex)
{
  MoatsPoint from = moats_test_position(instance, arc->tail);
  MoatsPoint to = moats_test_position(instance, arc->head);
  MoatsPoint point = moats_test_position(instance, vertex);
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

static gboolean
separates(const MoatsInstance *instance, const MoatsArc *line, const MoatsArc *other)
{
  return side_of(instance, line, other->tail) * side_of(instance, line, other->head) < 0;
}

guint
moats_test_count_crossings(const MoatsInstance *instance)
{
  guint count = 0;
  for (guint i = 0; i < instance->arcs->len; i++) {
    for (guint j = 0; j < i; j++) {
      const MoatsArc *a = moats_instance_arc(instance, i), *b = moats_instance_arc(instance, j);
      count += separates(instance, a, b) && separates(instance, b, a) ? 1 : 0;
    }
  }
  return count;
}

double
moats_test_least_gap(const MoatsInstance *instance)
{
  double least = INFINITY;
  for (guint u = 0; u < instance->vertices->len; u++)
    for (guint v = 0; v < u; v++)
      least = fmin(least, moats_point_distance(moats_test_position(instance, u),
                                               moats_test_position(instance, v)));
  return least;
}

double
moats_test_least_clearance(const MoatsInstance *instance)
{
  double least = INFINITY;
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    MoatsPoint from = moats_test_position(instance, arc->tail);
    MoatsPoint to = moats_test_position(instance, arc->head);
    for (guint v = 0; v < instance->vertices->len; v++)
      if (v != arc->tail && v != arc->head)
        least = fmin(least, moats_segment_distance(from, to, moats_test_position(instance, v)));
  }
  return least;
}
