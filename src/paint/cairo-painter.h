/* Paints scenes with Cairo, on a surface of any kind. */
#pragma once

#include <cairo.h>

#include "paint/scene.h"

/* The scene is painted over what is there; the paper is not. */
void moats_paint_scene(cairo_t *cr, const MoatsScene *scene);

/* Leaves the source and the line settings of `cr` changed. */
void moats_paint_shape(cairo_t *cr, const MoatsScene *scene, const MoatsShape *shape);
