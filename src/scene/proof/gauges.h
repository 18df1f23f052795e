/* The gauges show one iteration's counts against the paper's bounds on them. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/proof-diagrams.h"

#define MOATS_GAUGES_HEIGHT 164.0 /* in units */

/* Draws up to four gauges. Those that the stage is not about are pale. */
void moats_draw_gauges(MoatsScene *scene, MoatsBox box, double unit,
                       const MoatsProofDiagrams *diagrams, MoatsProofStage stage);

/* Returns the gauges as plain text. */
char *moats_describe_gauges(const MoatsProofDiagrams *diagrams, MoatsProofStage stage);
