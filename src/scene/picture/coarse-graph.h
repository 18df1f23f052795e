/* Draws a coarse picture. Arcs in the same state share a pen, so each costs only a packed shape. */
#pragma once

#include "scene/picture/coarse-moats.h"

void moats_draw_coarse_picture(MoatsScene *scene, const MoatsDrawableRun *drawable,
                               const MoatsProjection *projection, const MoatsMoment *moment,
                               const GArray *highlights);
