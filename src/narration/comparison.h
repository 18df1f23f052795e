/* Compares the runs of the two algorithms. */
#pragma once

#include "playback/runs.h"

/* Returns the algorithm whose steps make the shared timeline: the one with more iterations, or else
 * two buckets. moats_matching_position() places the other run on it. */
MoatsAlgorithm moats_comparison_lead(const MoatsRuns *runs);

/* Returns the first iteration in which the runs grow differently or buy different arcs, or 0. */
guint moats_find_first_difference(const MoatsRuns *runs);

/* Returns rich text that says where and how the runs first differ. */
char *moats_narrate_difference(const MoatsRuns *runs);
