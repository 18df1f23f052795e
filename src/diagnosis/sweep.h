/* A sweep line over a drawing, which finds the few edges that could cross: the suspects. */
#pragma once

#include "diagnosis/segment.h"
#include "model/simple-graph.h"

/* Lists the vertices that share their position with another, lowest first. */
GArray *moats_find_coincident(const MoatsInstance *instance);

/* Returns a flag for each edge of `segments`, or NULL when cancelled. No two unflagged edges meet,
 * and none passes through a vertex. Takes O(n log n), however many edges cross. */
gboolean *moats_sweep_for_suspects(const MoatsInstance *instance, const MoatsSimpleGraph *graph,
                                   const MoatsSegment *segments, GCancellable *cancellable);
