#pragma once

#include <gio/gio.h>

#include "layout/component.h"

/* Improves a drawing that must have crossings, by simulated annealing: fewer of them, none at a
 * sharp angle, and edges that pass vertices at a distance, since a grazed vertex looks joined.
 * No vertex comes nearer to another than MOATS_LEAST_GAP.
 *
 * A trial takes O(degree · edges), so an instance of many `n_all_edges` gets few, and a large one
 * none. Stops early when cancelled. */
void moats_untangle(MoatsComponent *component, guint n_all_edges, GRand *random,
                    GCancellable *cancellable);
