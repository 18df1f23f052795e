/* Says what a lecturer would say at each stage of the proof. */
#pragma once

#include "scene/proof/proof-picture.h"

/* Returns rich text. */
char *moats_narrate_stage(const MoatsProofOptions *options);

/* Returns rich text on why the stage does not apply to this run, or NULL if it does. */
char *moats_narrate_caveat(const MoatsProofOptions *options);

/* Returns plain text, such as "Iteration 14 of 26 · m = 2 moats". */
char *moats_narrate_proof_iteration(const MoatsProofDiagrams *diagrams);
