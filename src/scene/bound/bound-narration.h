/* Says in rich text how the run's tree compares with the optimum or with the LP. */
#pragma once

#include "scene/bound/overlay.h"

char *moats_narrate_bound(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay);
