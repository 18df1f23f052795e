/* Writes scenes as TikZ pictures. */
#pragma once

#include "paint/scene.h"

/* Returns a LaTeX document that shows the scene from (0, 0) to `size`, at 16 cm to a slide's width.
 * Its tikzpicture can be copied out. Fails if it would not fit into pdflatex's memory. */
char *moats_scene_to_tikz(const MoatsScene *scene, MoatsPoint size, GError **error);
