/* A line swept over a drawing, to find the few edges that could be at fault. */
#pragma once

#include <gio/gio.h>

#include "diagnosis/segment.h"
#include "model/simple-graph.h"

/* The vertices by position, and by number where that is the same. */
GArray *moats_order_by_position(const MoatsInstance *instance);

/* A flag for each edge, whose line is in `segments`. No two edges without the flag meet, and none
 * passes through a vertex. O(n log n), however many edges cross. NULL when cancelled. */
gboolean *moats_sweep_for_suspects(const MoatsInstance *instance, const MoatsSimpleGraph *graph,
                                   const MoatsSegment *segments, GCancellable *cancellable);
