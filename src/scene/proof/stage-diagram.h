/* Builds the diagram of each stage from the proof of an iteration. */
#pragma once

#include "playback/drawable-run.h"
#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/proof-stage.h"

/* `stage` must be below MOATS_N_DIAGRAMS, and the proof must be of the drawable's run. */
MoatsDiagram *moats_diagram_of_stage(const MoatsDrawableRun *drawable, const MoatsProof *proof,
                                     MoatsProofStage stage);

/* Returns the shortest-path tree, with the arcs that are about to be cut and pasted. */
MoatsDiagram *moats_diagram_of_cut(const MoatsDrawableRun *drawable, const MoatsProof *proof);
