/* Draws lower bound ≤ LP ≤ optimum ≤ cost, with the integrality gap. The values may be very close,
 * so they are written in a row, and a leader line runs from each to its dot on the axis. */
#pragma once

#include "scene/bound/overlay.h"

#define MOATS_BOUND_SCALE_HEIGHT 110.0 /* in units */
#define MOATS_BOUND_SCALE_LEAST_WIDTH 280.0

void moats_draw_bound_scale(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                            const MoatsBound *bound);
