/* The stages that fill in a proof, in the order in which each needs those before it. */
#pragma once

#include "base/set.h"
#include "proof/proof.h"

/* Makes `node_of`, `nodes` and the links of H. */
void moats_proof_contract(MoatsProof *self);

/* By node: the moats whose cores reach it along bought arcs. Known only at the tails of final arcs
 * whose expansion bucket is being paid. */
GArray *moats_proof_find_sources(const MoatsProof *self);

/* Turns H into H_aux. */
void moats_proof_add_auxiliary_links(MoatsProof *self, const GArray *sources);

/* Gives the nodes their parents in the shortest-path tree. */
void moats_proof_find_shortest_tree(MoatsProof *self);

/* From the parents in one tree, finds its levels and types. Returns its nodes, breadth first. */
GArray *moats_proof_judge_tree(MoatsProof *self, MoatsProofTree tree);

/* Makes `pastes`, and gives the nodes their parents in T*. */
void moats_proof_cut_and_paste(MoatsProof *self);

/* `order` has the nodes of T*, breadth first. */
void moats_proof_give_tokens(MoatsProof *self, const GArray *order);

/* Makes `pairs`, `alive`, `charges` and `counts`. */
void moats_proof_find_pairs(MoatsProof *self, const GArray *sources);

void moats_proof_find_minor(MoatsProof *self);

/* The links by their tails. */
void moats_proof_index_leaving(const MoatsProof *self, MoatsIndex *leaving);

/* The state from which the iteration raises. */
static inline guint
moats_proof_step(const MoatsProof *self)
{
  return self->iteration - 1;
}

static inline MoatsNode *
moats_proof_edit_node(MoatsProof *self, guint node)
{
  return &g_array_index(self->nodes, MoatsNode, node);
}
