/* What is drawn of a reduction: all of it or, of a large graph, a part near the middle. So a frame
 * takes a bounded time. */
#pragma once

#include "playback/geometry.h"
#include "reduction/reduction.h"

typedef struct {
  MoatsReduction *reduction;
  /* The halves of an edge are the arcs 2i and 2i + 1, each from an end to the middle. */
  MoatsGeometry *geometry;
  GArray *originals; /* by vertex of the figure: that of the reduction's instance */
  gboolean partial;
} MoatsReductionGeometry;

/* The graph must have positions. O(n log n): not for the main thread, unless it is small. */
MoatsReductionGeometry *moats_reduction_geometry_new(const MoatsInstance *graph);
void moats_reduction_geometry_free(MoatsReductionGeometry *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsReductionGeometry, moats_reduction_geometry_free)
