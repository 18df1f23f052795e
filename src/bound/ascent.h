/* Wong's dual ascent, in exact numbers: moats that grow one at a time. */
#pragma once

#include "bound/search.h"

/* Raises a dual solution of the branch in hand, and offers the search a tree of the arcs that it
 * pays in full. Returns whether that proves, exactly, that the branch has no cheaper tree.
 * The cuts that were raised are added to `cuts`, unless that is NULL. */
gboolean moats_ascend(MoatsSearch *search, MoatsRational *dual, GPtrArray *cuts);
