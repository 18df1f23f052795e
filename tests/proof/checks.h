/* Checks of a proof against the paper's definitions by slow code that shares no logic with
 * src/proof. Instances have at most 64 vertices. */
#pragma once

#include "engine/twin.h"
#include "proof/proof.h"

typedef struct {
  const MoatsProof *proof;
  const MoatsInstance *instance;
  GArray *bought; /* before the iteration */
  TwinShape shape;
  gboolean quasi_bipartite, planar; /* and the algorithm is the paper's: its lemmas apply */
} Subject;

/* Checks pairs, counts and their bounds, alive terminals, charges and G′. */
void check_counting(const Subject *subject);

/* Checks H and H_aux. It assumes that the pairs are right. */
void check_contraction(const Subject *subject);

/* Checks both trees, the repairs between them, and the tokens. It assumes that H_aux is right. */
void check_trees(const Subject *subject);
