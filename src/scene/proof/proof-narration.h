/* What a lecturer would say on each sheet. */
#pragma once

#include "scene/proof/proof-picture.h"

/* Rich text. */
char *moats_narrate_stage(const MoatsProofOptions *options);

/* Rich text: why this step of the proof does not apply here. NULL if it does. */
char *moats_narrate_caveat(const MoatsProofOptions *options);

/* Plain text, such as "Iteration 14 of 26 · m = 2 moats". */
char *moats_narrate_proof_iteration(const MoatsProofDiagrams *diagrams);
