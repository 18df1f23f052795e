#pragma once

#include <cairo.h>

#include "scene/scene.h"

/* Paints over what is there, on a surface of any kind. */
void moats_paint_scene(cairo_t *cr, const MoatsScene *scene);
