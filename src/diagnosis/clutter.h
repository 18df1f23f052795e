/* What an instance may hold and does not need. Each list is in increasing order. */
#pragma once

#include <gio/gio.h>

#include "base/list.h"
#include "model/instance.h"

GArray *moats_find_loops(const MoatsInstance *instance);

/* Of the arcs from one vertex to another, all but the first of the cheapest. */
GArray *moats_find_parallel_arcs(const MoatsInstance *instance);

/* Steiner vertices on no path from the root to a terminal: those that the root does not reach,
 * those that reach no terminal but through the root, and dead ends, which can be left only the way
 * they are entered. There may be more, since to find them all is NP-hard. O(arcs). */
GArray *moats_find_useless(const MoatsInstance *instance);

/* The vertices that share their position with another. */
GArray *moats_find_coincident(const MoatsInstance *instance);

/* The places in `instance->choices` of those that their run ignores. Solves the instance, which
 * must be feasible, if it has choices. NULL when cancelled. */
GArray *moats_find_stale_choices(const MoatsInstance *instance, GCancellable *cancellable,
                                 GError **error);
