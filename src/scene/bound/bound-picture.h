/* Draws the run's tree in ink, and the overlay as bands as wide as its share of each arc. */
#pragma once

#include "scene/bound/overlay.h"
#include "scene/picture/picture.h"

void moats_draw_bound_picture(MoatsScene *scene, MoatsPicture *picture, const MoatsRun *run,
                              const MoatsBound *bound, MoatsOverlay overlay);
/* The legend takes a strip as high as the footer. */
void moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                             const MoatsBound *bound, MoatsOverlay overlay);
