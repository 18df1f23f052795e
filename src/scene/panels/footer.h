/* The footer is the strip under the picture: a legend for the phase, or at the end the result. */
#pragma once

#include "engine/moment.h"
#include "narration/best-known.h"
#include "paint/scene.h"

#define MOATS_FOOTER_HEIGHT 40.0 /* in units */

/* The contents shrink if the box is too narrow. */
void moats_draw_footer(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                       const MoatsBestKnown *best);
