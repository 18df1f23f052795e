/* The parts of an instance that it does not need. Each list is in increasing order. */
#pragma once

#include "model/instance.h"

/* Lists, of the arcs from one vertex to another, all but the first of the cheapest. */
GArray *moats_find_parallel_arcs(const MoatsInstance *instance);

/* Lists Steiner vertices on no path from the root to a terminal: those that the root does not
 * reach, those that reach a terminal only through the root, and dead ends, which can be left only
 * the way they are entered. There may be more, since finding all is NP-hard. Takes O(arcs). */
GArray *moats_find_useless(const MoatsInstance *instance);

/* Lists the indexes in `instance->choices` of those that their run ignores. If there are choices,
 * it solves the instance, and returns NULL if that run fails or is cancelled. */
GArray *moats_find_stale_choices(const MoatsInstance *instance, GCancellable *cancellable,
                                 GError **error);
