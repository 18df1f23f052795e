/* A proof, held against the paper's definitions by slow code that shares no logic with src/proof.
 * Instances have at most 64 vertices. */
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

/* Pairs, counts and their bounds, alive terminals, charges and G′. */
void check_accounts(const Subject *subject);

/* H and H_aux. Relies on the pairs. */
void check_contraction(const Subject *subject);

/* Both trees, the repairs between them, and the tokens. Relies on H_aux. */
void check_trees(const Subject *subject);
