/* The diagram on each sheet. */
#pragma once

#include "playback/drawable-run.h"
#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/proof-stage.h"

/* For a sheet below MOATS_N_DIAGRAMS. The proof is of the stage's run. */
MoatsDiagram *moats_diagram_of_stage(const MoatsDrawableRun *drawable, const MoatsProof *proof,
                                     MoatsProofStage stage);

/* The shortest-path tree, with the arcs that are about to be cut and pasted. */
MoatsDiagram *moats_diagram_of_surgery(const MoatsDrawableRun *drawable, const MoatsProof *proof);
