/* Draws a whole slide of the reduction, scaled to a frame: the picture, its counts and a
 * caption. */
#pragma once

#include "paint/scene.h"
#include "scene/reduction/reduction-geometry.h"
#include "scene/reduction/reduction-narration.h"

/* The words are those of `slide`, which the picture at `position` may not have reached yet. */
void moats_draw_reduction_slide(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                                const MoatsCoverReport *report, MoatsReductionSlide slide,
                                double position, MoatsBox frame);
