/* The least distances in a drawing, and the removal of overlaps between vertices. */
#pragma once

#include "layout/component.h"

/* These are distances in edge lengths: between two vertices, and in a planar graph between a vertex
 * and an edge. The second is far more than rounding can take away. */
#define MOATS_LEAST_GAP 0.35
#define MOATS_LEAST_CLEARANCE 0.12

/* Leaves no two vertices nearer than MOATS_LEAST_GAP. It enlarges a drawing that is too crowded for
 * that, then moves only the vertices that are too close. Stops early when cancelled. */
void moats_space_out(MoatsComponent *component, GCancellable *cancellable);
