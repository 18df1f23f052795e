/* Shapes and strokes as polygons. Each function adds MoatsPoint to an array. */
#pragma once

#include "paint/scene.h"

/* The path of a shape in pixels, `scale` to one of the scene's. It strays by a twentieth of a pixel
 * at most, and repeats its first point if it is closed. */
void moats_flatten_shape(const MoatsShape *shape, const MoatsPoint *points, double scale,
                         GArray *path);

/* The stretch of a path that follows `*place`, which counts in the path's segments and is moved to
 * the end of the stretch. */
void moats_walk_path(const GArray *path, double *place, double length, GArray *stretch);

/* The edge of a stroke with round joins. */
void moats_outline_stroke(const GArray *path, double width, gboolean round_ends, GArray *outline);
