#pragma once

#include "engine/run.h"

/* The iterations that may have a bad expansion arc, lowest first; the others surely have none.
 * O(arcs + joins + rate changes). */
GArray *moats_list_doubtful_iterations(const MoatsRun *run);
