/* Choosing among the ways in which a planar graph can lie in the plane. */
#pragma once

#include <gio/gio.h>

#include "layout/component.h"
#include "layout/plane-map.h"

/* Changes an embedding so that large parts lie side by side and not inside each other, by visiting
 * about `budget` darts at most. Stops early when cancelled. */
void moats_open_embedding(MoatsPlaneMap *map, double budget, GCancellable *cancellable);

/* The order in which the component's present drawing has the edges around each vertex, or NULL if
 * no drawing without crossings has it. The component is planar. */
MoatsPlaneMap *moats_embedding_as_drawn(const MoatsComponent *component);

/* A dart of each face, the most promising outer face first: the longest, and among equals the one
 * whose vertices have most edges. */
GArray *moats_rank_outer_faces(const MoatsPlaneMap *map);
