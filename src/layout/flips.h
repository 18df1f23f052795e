#pragma once

#include <gio/gio.h>

#include "layout/plane-map.h"

/* A part of a block that hangs on two vertices can be turned over. Turns such parts until the
 * heavier side of each faces the heavier side of the rest, or `budget` darts have been visited.
 * Each turn raises the sum of the squares of the faces' weights, so one face grows large, fit to
 * be the outside, and no small face is left wrapped around a large part.
 *
 * Every block of the map has rings of its own. `weights` are whole numbers by dart, equal within a
 * ring. Stops early when cancelled. */
void moats_flip_parts(MoatsPlaneMap *map, const double *weights, double budget,
                      GCancellable *cancellable);
