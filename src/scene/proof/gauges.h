/* The proof's counts against their bounds: now, and over the whole run. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/proof-diagrams.h"

#define MOATS_GAUGES_HEIGHT 164.0 /* in units */

/* Four gauges, of which those that the sheet is about are strongest. */
void moats_draw_gauges(MoatsScene *scene, MoatsBox box, double unit,
                       const MoatsProofDiagrams *diagrams, MoatsProofStage stage);

/* The same as plain text. */
char *moats_describe_gauges(const MoatsProofDiagrams *diagrams, MoatsProofStage stage);

/* Pairs per moat in each iteration, with α. O(iterations). */
void moats_draw_pair_chart(MoatsScene *scene, MoatsBox box, double unit,
                           const MoatsProofDiagrams *diagrams);

/* The iteration that the chart has at x. */
guint moats_pair_chart_pick(MoatsBox box, double unit, const MoatsProofDiagrams *diagrams,
                            double x);
