/* A run's figures in one line of rich text. A run that cannot be shown gets its title instead. */
#pragma once

#include "narration/best-known.h"

/* Parts the figures of a result. */
#define MOATS_TALLY_GAP "\u2003\u2003"

/* The dual so far. */
char *moats_tally_dual(const MoatsMoment *moment);

/* The lower bound so far, and how it comes from the dual. Unlike the duals, the two algorithms'
 * lower bounds can be compared. */
char *moats_tally_lower_bound(const MoatsMoment *moment);

/* The tree's cost, the run's lower bound and their ratio, and a better ratio if one is known. */
char *moats_tally_result(const MoatsRun *run, const MoatsBestKnown *best);
