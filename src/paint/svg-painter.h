/* Writes scenes as SVG. Unlike in Cairo's SVG, text stays text that can be searched and edited. */
#pragma once

#include "paint/scene.h"

/* The document shows the scene from (0, 0) to `size`. The title is plain text. */
char *moats_scene_to_svg(const MoatsScene *scene, MoatsPoint size, const char *title);
