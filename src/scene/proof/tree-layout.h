/* Where the nodes of one of the proof's trees stand: each subtree in a strip of its own, and each
 * expansion level in a band. */
#pragma once

#include "proof/proof.h"
#include "scene/proof/diagram.h"

/* Sets the diagram's bands, its spacing and the places of the spots that name the tree's nodes. The
 * tree grows to the right, or hangs if that gives it more room. O(nodes). */
void moats_lay_out_tree(MoatsDiagram *diagram, const MoatsProof *proof, MoatsProofTree tree);
