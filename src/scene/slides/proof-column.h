/* Draws the column beside the picture on a slide of the proof: title, narration, gauges and
 * chart. */
#pragma once

#include "scene/proof/proof-picture.h"

void moats_draw_proof_column(MoatsScene *scene, MoatsBox box, const MoatsProofOptions *options);
