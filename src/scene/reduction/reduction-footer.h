/* Draws the counts under the reduction's picture. They are its legend, and at the end an
 * equation. */
#pragma once

#include "paint/scene.h"
#include "reduction/cover.h"

/* `cover` may be NULL. */
void moats_draw_reduction_footer(MoatsScene *scene, const MoatsReduction *reduction,
                                 const MoatsCover *cover, double position, MoatsBox box);
