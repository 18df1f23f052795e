/* What a lecturer would say at each step, from the run alone. */
#pragma once

#include "engine/run.h"

/* Plain text, such as "Growth · iteration 14 of 26". */
char *moats_narrate_title(const MoatsRun *run, guint step);

/* Rich text: what happens in the step, and why. O(vertices). */
char *moats_narrate(const MoatsRun *run, guint step);
