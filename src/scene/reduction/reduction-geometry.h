/* Holds the part of a reduction that is drawn: all of it, or the middle of a large graph, so that a
 * frame takes a bounded time. */
#pragma once

#include "playback/geometry.h"
#include "reduction/reduction.h"

typedef struct {
  MoatsReduction *reduction;
  /* The halves of an edge are the arcs 2i and 2i + 1, each from an end to the middle. */
  MoatsGeometry *drawn;
  GArray *originals; /* by drawn vertex: its number in the reduction's instance */
  gboolean partial;
} MoatsReductionGeometry;

/* The graph must have positions. Takes O(n log n), so a large graph needs its own thread. */
MoatsReductionGeometry *moats_reduction_geometry_new(const MoatsInstance *graph);
void moats_reduction_geometry_free(MoatsReductionGeometry *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsReductionGeometry, moats_reduction_geometry_free)
