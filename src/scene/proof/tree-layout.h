/* Lays out one of the proof's trees: each subtree in a strip of its own, each level in a band. */
#pragma once

#include "proof/proof.h"
#include "scene/proof/diagram.h"

/* Sets the diagram's bands, its spacing and the positions of the tree's nodes. The tree grows to
 * the right, or downwards if that spaces it wider. Takes O(nodes). */
void moats_lay_out_tree(MoatsDiagram *diagram, const MoatsProof *proof, MoatsProofTree tree);
