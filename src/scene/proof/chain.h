/* Draws the chain cost ≤ α · dual ≤ 2α · LP ≤ 2α · optimum as four bars, with a run's numbers. */
#pragma once

#include "bound/bound.h"
#include "paint/scene.h"
#include "scene/proof/proof-diagrams.h"

/* `bound` may be NULL. The bars grow with `progress`. */
void moats_draw_chain(MoatsScene *scene, MoatsBox box, const MoatsProofDiagrams *diagrams,
                      const MoatsBound *bound, double progress);
