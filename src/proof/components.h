#pragma once

#include "engine/run.h"

/* By vertex: one vertex that stands for its strong component among the arcs bought up to a step.
 * O(vertices + step). */
guint *moats_find_strong_components(const MoatsRun *run, guint step);
