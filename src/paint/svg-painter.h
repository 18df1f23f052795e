/* Cairo's own SVG turns text into outlines. Here it stays text, to be searched and edited. */
#pragma once

#include "paint/scene.h"

/* A document that shows the scene from (0, 0) to `size`. The title is plain text. */
char *moats_scene_to_svg(const MoatsScene *scene, MoatsPoint size, const char *title);
