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

/* Writes for each dart its block (biconnected component), a number less than the vertex count, and
 * its weight: how many vertices the block reaches only through the dart's origin, that one
 * included. Takes O(darts). */
void moats_find_blocks(const MoatsPlaneMap *map, guint *blocks, double *weights);

/* A part of a block that is attached at only two vertices can be mirrored (a Whitney flip). This
 * flips parts until the heavier side of each faces the heavier side of the rest, or `budget` darts
 * have been visited. Each flip raises the sum of the squared face weights, so one face grows large
 * enough to be the outside, and no small face is left wrapped around a large part.
 * Every block of the map must have its own rings. `weights` are whole numbers by dart, equal within
 * a ring. Stops early when cancelled. */
void moats_flip_parts(MoatsPlaneMap *map, const double *weights, double budget,
                      GCancellable *cancellable);
