/* What a lecturer would say at each step, from the run alone. */
#pragma once

#include "engine/moment.h"

/* Plain text, such as "Growth · iteration 14 of 26". */
char *moats_narrate_title(const MoatsRun *run, guint step);

/* Rich text: what the step did, and why. O(vertices). */
char *moats_narrate(const MoatsRun *run, guint step);

/* Whether moats are growing at this moment, so that the step's outcome is not yet to be told. */
static inline gboolean
moats_moment_is_raising(const MoatsMoment *moment)
{
  return moment->purchase == 0 && moats_run_grows(moment->run, moment->step);
}

/* The same for a moment: while moats grow, what they are paying. */
char *moats_narrate_moment(const MoatsMoment *moment);
