/* Choosing among the ways in which a planar graph can lie in the plane. */
#pragma once

#include "layout/component.h"
#include "layout/plane-map.h"

/* Changes an embedding so that large parts lie side by side and not inside each other. Visits about
 * `budget` darts at most, and stops early when cancelled. */
void moats_open_embedding(MoatsPlaneMap *map, double budget, GCancellable *cancellable);

/* Returns the order of the edges around each vertex in the planar component's current drawing, or
 * NULL if that order is not a planar embedding. */
MoatsPlaneMap *moats_embedding_as_drawn(const MoatsComponent *component);

/* Lists a dart of each face, best outer face first: the longest, and among equals the one whose
 * vertices have the most edges. */
GArray *moats_rank_outer_faces(const MoatsPlaneMap *map);
