/* The pair chart plots the (moat, arc) pairs per moat in each iteration, with their maximum α. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/proof-diagrams.h"

/* Takes O(iterations). */
void moats_draw_pair_chart(MoatsScene *scene, MoatsBox box, double unit,
                           const MoatsProofDiagrams *diagrams);

/* Returns the iteration that the chart has at x. */
guint moats_pair_chart_pick(MoatsBox box, double unit, const MoatsProofDiagrams *diagrams,
                            double x);
