/* The two algorithms on one timeline. */
#pragma once

#include "playback/runs.h"

/* The algorithm with more iterations, or else two buckets. Its steps are the timeline's, and the
 * other run follows by moats_like_position(). */
MoatsAlgorithm moats_comparison_lead(const MoatsRuns *runs);

/* The first iteration in which the runs grow by different amounts or buy different arcs, or 0. */
guint moats_find_first_difference(const MoatsRuns *runs);

/* Rich text that says where and how they part. */
char *moats_narrate_difference(const MoatsRuns *runs);
