/* The ratio chart plots each algorithm's cost over its lower bound on the bad example, by k. */
#pragma once

#include "model/generate.h"
#include "paint/scene.h"

typedef struct {
  /* The ratios are indexed by k, and rounded up so that they stay bounds. */
  MoatsRational ratios[MOATS_N_ALGORITHMS][MOATS_BAD_EXAMPLE_MAX_SHOWN_K + 1];
} MoatsRatioCurves;

/* Runs both algorithms for every k, which is too slow for the main thread. Free with g_free(). */
MoatsRatioCurves *moats_ratio_curves_new(const MoatsRational *epsilon);

/* Each curve gets a dot at `k`. */
void moats_draw_ratio_chart(MoatsScene *scene, MoatsBox box, double unit,
                            const MoatsRatioCurves *curves, guint k);
