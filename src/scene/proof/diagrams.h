/* The diagram on each sheet. */
#pragma once

#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/sheet.h"
#include "scene/stage.h"

/* For a sheet below MOATS_N_DIAGRAMS. The proof is of the stage's run. */
MoatsDiagram *moats_diagram_of_sheet(const MoatsStage *stage, const MoatsProof *proof,
                                     MoatsSheet sheet);

/* The shortest-path tree, with the arcs that are about to be cut and pasted. */
MoatsDiagram *moats_diagram_of_surgery(const MoatsStage *stage, const MoatsProof *proof);
