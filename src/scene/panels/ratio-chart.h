/* Cost over lower bound on the bad example as k grows, for both algorithms. */
#pragma once

#include "model/generate.h"
#include "paint/scene.h"

typedef struct {
  /* By k, and rounded up as everywhere else. */
  MoatsRational ratios[MOATS_N_ALGORITHMS][MOATS_BAD_EXAMPLE_MAX_SHOWN_K + 1];
} MoatsRatioCurves;

/* Runs both algorithms for every k. Not for the main thread. Free with g_free(). */
MoatsRatioCurves *moats_ratio_curves_new(const MoatsRational *epsilon);

/* With a dot on each curve at `k`. */
void moats_draw_ratio_chart(MoatsScene *scene, MoatsBox box, double unit,
                            const MoatsRatioCurves *curves, guint k);
