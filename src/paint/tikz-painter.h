#pragma once

#include "paint/scene.h"

/* A LaTeX document of one page that shows the scene from (0, 0) to `size`, 16 cm to a slide's
 * width. Its tikzpicture depends on nothing else in it. Fails if the picture would not fit into
 * pdflatex's memory. */
char *moats_scene_to_tikz(const MoatsScene *scene, MoatsPoint size, GError **error);
