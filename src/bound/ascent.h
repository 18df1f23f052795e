/* Wong's dual ascent, in exact numbers: moats that grow one at a time. */
#pragma once

#include "bound/search-state.h"

/* Raises a dual solution of the current branch, and offers the search a tree of the fully paid
 * arcs. Returns whether that proves, exactly, that the branch has no cheaper tree. The raised cuts
 * are added to `cuts`, unless that is NULL. */
gboolean moats_ascend(MoatsSearch *search, MoatsRational *dual, GPtrArray *cuts);
