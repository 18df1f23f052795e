/* The strongly connected components of the bought arcs. */
#pragma once

#include "engine/run.h"

/* Returns, by vertex, a representative of its strong component among the arcs bought up to `step`.
 * Takes O(vertices + step). */
guint *moats_find_strong_components(const MoatsRun *run, guint step);
