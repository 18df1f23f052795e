/* Changes of a planar embedding that give it a large outer face. */
#pragma once

#include "layout/plane-map.h"

/* A part of a block that is attached at only two vertices can be mirrored (a Whitney flip). This
 * flips parts until the heavier side of each faces the heavier side of the rest, or `budget` darts
 * have been visited. Each flip raises the sum of the squared face weights, so one face grows large
 * enough to be the outside, and no small face is left wrapped around a large part.
 * Every block of the map must have its own rings. `weights` are whole numbers by dart, equal within
 * a ring. Stops early when cancelled. */
void moats_flip_parts(MoatsPlaneMap *map, const double *weights, double budget,
                      GCancellable *cancellable);
