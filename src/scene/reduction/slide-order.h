/* The reduction is told in these slides. A position between two is a frame of the animation. */
#pragma once

#include "reduction/reduction.h"

typedef enum {
  MOATS_REDUCTION_GRAPH,
  MOATS_REDUCTION_SUBDIVISION,
  MOATS_REDUCTION_TREE,
  MOATS_REDUCTION_COVER,
  MOATS_REDUCTION_COUNT,
} MoatsReductionSlide;

static inline MoatsReductionSlide
moats_reduction_last_slide(const MoatsReduction *reduction)
{
  if (moats_reduction_has_tree(reduction))
    return MOATS_REDUCTION_COUNT;
  return reduction->n_edges > 0 ? MOATS_REDUCTION_SUBDIVISION : MOATS_REDUCTION_GRAPH;
}

/* Returns 0 up to the slide before `slide`, and rises to 1 at `slide`. */
static inline double
moats_reduction_arrival(double position, MoatsReductionSlide slide)
{
  return CLAMP(position + 1 - slide, 0, 1);
}
