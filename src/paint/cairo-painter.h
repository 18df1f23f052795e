#pragma once

#include <cairo.h>

#include "paint/scene.h"

/* Paints over what is there, on a surface of any kind. */
void moats_paint_scene(cairo_t *cr, const MoatsScene *scene);

/* One shape of it. Changes the source and the pen. */
void moats_paint_shape(cairo_t *cr, const MoatsScene *scene, const MoatsShape *shape);
