/* Turns shapes and strokes into polygons. Each function appends MoatsPoint to its last argument. */
#pragma once

#include "paint/scene.h"

/* Appends a shape's path, enlarged by `scale`, to within a twentieth of a pixel. A closed path
 * repeats its first point. */
void moats_flatten_shape(const MoatsShape *shape, const MoatsPoint *points, double scale,
                         GArray *path);

/* Appends the next `length` of a path, and moves `*place`, which counts segments, to its end. */
void moats_walk_path(const GArray *path, double *place, double length, GArray *stretch);

/* The stroke has round joins. */
void moats_outline_stroke(const GArray *path, double width, gboolean round_ends, GArray *outline);
