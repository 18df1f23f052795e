/* A quick filter for the iterations in which an expansion arc may be bad. */
#pragma once

#include "engine/run.h"

/* Lists the iterations that may have a bad expansion arc, lowest first. All others have none. Takes
 * O(arcs + joins + rate changes). */
GArray *moats_list_candidate_iterations(const MoatsRun *run);
