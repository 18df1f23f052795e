/* What stands beside the picture on a slide of the proof. */
#pragma once

#include "scene/proof/proof-picture.h"

/* The sheet's title and narration, over its gauges and chart. */
void moats_draw_proof_column(MoatsScene *scene, MoatsBox box, const MoatsProofOptions *options);
