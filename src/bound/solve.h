/* Solves the cut LP and searches for the optimal tree. This is the entry point of the folder. */
#pragma once

#include "bound/bound.h"

/* Starts from the tree of a solved run. When time runs out, it returns what it has found. When
 * cancelled, it fails within 0.2 s. `progress` may be NULL. It is too slow for the main thread. */
MoatsBound *moats_bound_search(const MoatsRun *run, double seconds, MoatsBoundFunc progress,
                               gpointer data, GCancellable *cancellable, GError **error);
