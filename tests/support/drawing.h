/* Measures of an instance's positions, with arcs as straight lines. Each tries every pair. */
#pragma once

#include "model/instance.h"

/* Counts the pairs of arcs that cross, other than at a shared vertex. */
guint moats_test_count_crossings(const MoatsInstance *instance);

/* Returns the least distance between two vertices. */
double moats_test_least_gap(const MoatsInstance *instance);

/* Returns the least distance from a vertex to an arc that does not end there. */
double moats_test_least_clearance(const MoatsInstance *instance);

static inline MoatsPoint
moats_test_position(const MoatsInstance *instance, guint vertex)
{
  return moats_instance_vertex(instance, vertex)->position;
}
