/* The completion of a plane map to a triangulation inside a frame. */
#pragma once

#include "layout/plane-map.h"

/* Puts a frame of three new vertices, anticlockwise, around the graph, in the face on the left of
 * `outer_dart`. Then adds edges until every face is a triangle; the graph stays simple. */
void moats_triangulate(MoatsPlaneMap *map, guint outer_dart);
