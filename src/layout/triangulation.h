/* The triangulation of a plane map inside a frame, and two ways to draw it with straight edges. */
#pragma once

#include "base/point.h"
#include "layout/plane-map.h"

/* Puts a frame of three new vertices, anticlockwise, around the graph, in the face on the left of
 * `outer_dart`. Then adds edges until every face is a triangle; the graph stays simple. */
void moats_triangulate(MoatsPlaneMap *map, guint outer_dart);

/* In Schnyder's drawing the points come from counting vertices, so however deeply the graph nests,
 * no triangle is flat. All but the frame lie within 1 of the origin. The frame is put at
 * `frame_radius`, which must be greater. Takes O(vertices). */
void moats_draw_schnyder(const MoatsPlaneMap *map, double frame_radius, MoatsPoint *points);

/* Tutte's drawing puts each vertex but those of the frame at the mean of its neighbours. That is
 * close to the natural shape of a map or a mesh, but what nests deeply shrinks until floating point
 * loses it, so the caller must check the triangles. The frame's edges pull weakly, so that the
 * graph spreads over about `share` of its radius. Takes O(vertices · `most_steps`). Stops early
 * when cancelled. */
void moats_draw_tutte(const MoatsPlaneMap *map, double share, guint most_steps, MoatsPoint *points,
                      GCancellable *cancellable);
