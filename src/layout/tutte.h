/* Tutte's barycentric drawing of a framed triangulation. */
#pragma once

#include "base/point.h"
#include "layout/plane-map.h"

/* Puts each vertex but those of the frame at the mean of its neighbours. That is close to the
 * natural shape of a map or a mesh, but what nests deeply shrinks until floating point loses it, so
 * the caller must check the triangles.
 * The frame's edges pull weakly, so that the graph spreads over about `share` of its radius. Takes
 * O(vertices · `most_steps`). Stops early when cancelled. */
void moats_draw_tutte(const MoatsPlaneMap *map, double share, guint most_steps, MoatsPoint *points,
                      GCancellable *cancellable);
