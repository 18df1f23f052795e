/* Draws the legend of the bound picture, in a strip as high as the footer. */
#pragma once

#include "scene/bound/overlay.h"

void moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                             const MoatsBound *bound, MoatsOverlay overlay);
