/* The dual chart plots both algorithms' lower bounds over the iterations, against the cost of the
 * tree. A dual that overpays arcs is a thin line, with an arrow down to the bound that it gives. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"

/* `other` is the other algorithm's run on the same instance. Takes O(width). */
void moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                           const MoatsRun *other);

MoatsColour moats_algorithm_colour(const MoatsTheme *theme, MoatsAlgorithm algorithm);
