/* The reduction is told in stages. A position between two of them is a frame of the animation. */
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

/* 0 up to the stage before, and 1 from this one on. */
static inline double
moats_reduction_arrival(double position, MoatsReductionSlide slide)
{
  return CLAMP(position + 1 - slide, 0, 1);
}
