#pragma once

#include <gio/gio.h>

#include "layout/component.h"

/* Draws a component so that distances on the page follow distances in the graph, by stress
 * majorization. In a small graph every pair of vertices counts; in a large one, each vertex heeds
 * its neighbours and some pivots (the sparse stress model of Ortmann, Klimenta and Brandes).
 *
 * The effort is shared among the instance's `n_all_vertices`, so the total grows linearly.
 * The component has at least one edge. Stops early when cancelled. */
void moats_minimize_stress(MoatsComponent *component, guint n_all_vertices, guint most_pivots,
                           GRand *random, GCancellable *cancellable);
