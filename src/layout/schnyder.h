/* Schnyder's straight-line drawing of a framed triangulation. */
#pragma once

#include "base/point.h"
#include "layout/plane-map.h"

/* The points come from counting vertices, so however deeply the graph nests, no triangle is flat.
 * All but the frame lie within 1 of the origin. The frame is put at `frame_radius`, which must be
 * greater. Takes O(vertices). */
void moats_draw_schnyder(const MoatsPlaneMap *map, double frame_radius, MoatsPoint *points);
