/* The dual as growth goes on, against what the tree will cost. */
#pragma once

#include "engine/moment.h"
#include "scene/scene.h"

/* `other` is the other algorithm's run on the same instance, drawn for comparison. O(width). */
void moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                           const MoatsRun *other);

/* As people say it: "two buckets" or "standard". */
const char *moats_algorithm_title(MoatsAlgorithm algorithm);
