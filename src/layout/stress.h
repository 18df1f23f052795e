/* Stress majorization, the method that every component is first drawn with. */
#pragma once

#include "layout/component.h"

/* Draws a component so that distances in the plane match distances in the graph. In a small graph
 * every pair of vertices counts. In a large one, each vertex considers only its neighbours and some
 * pivots (the sparse stress model of Ortmann, Klimenta and Brandes).
 * The effort is shared among the instance's `n_all_vertices`, so the total grows linearly. The
 * component must have an edge. Stops early when cancelled. */
void moats_minimize_stress(MoatsComponent *component, guint n_all_vertices, guint most_pivots,
                           GRand *random, GCancellable *cancellable);
