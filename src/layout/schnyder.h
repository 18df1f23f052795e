#pragma once

#include "base/point.h"
#include "layout/plane-map.h"

/* Schnyder's drawing of a framed triangulation.
 * The points come from counting vertices, so however deeply the graph nests, no triangle is flat.
 * All but the frame lie within 1 of the origin; the frame is put at `frame_radius`, which is
 * greater. O(vertices). */
void moats_draw_schnyder(const MoatsPlaneMap *map, double frame_radius, MoatsPoint *points);
