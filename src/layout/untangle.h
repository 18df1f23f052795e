/* Simulated annealing for the drawing of a graph that is not planar. */
#pragma once

#include "layout/component.h"

/* Reduces crossings, above all those at sharp angles, and keeps edges away from vertices that they
 * pass, which would look joined to them. No two vertices come nearer than MOATS_LEAST_GAP.
 * A trial takes O(degree · edges), so the number of trials falls with `n_all_edges`, and a large
 * instance gets none. Stops early when cancelled. */
void moats_untangle(MoatsComponent *component, guint n_all_edges, GRand *random,
                    GCancellable *cancellable);
