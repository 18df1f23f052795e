/* The functions that fill in a proof. build.c calls them in order. */
#pragma once

#include "base/set.h"
#include "proof/proof.h"

/* Allocates an empty proof. */
MoatsProof *moats_proof_create(const MoatsRun *run, guint iteration);

/* Fills in `node_of`, `nodes` and the links of H. */
void moats_proof_contract(MoatsProof *self);

/* Returns, by node, the MoatsSet of moats whose cores reach it along bought arcs. This is computed
 * only for the tails of final arcs whose expansion bucket is being paid. */
GArray *moats_proof_find_sources(const MoatsProof *self);

/* Turns H into H_aux. */
void moats_proof_add_auxiliary_links(MoatsProof *self, const GArray *sources);

/* Gives the nodes their parents in the shortest-path tree. */
void moats_proof_find_shortest_tree(MoatsProof *self);

/* Computes a tree's levels and link types from its parents. Returns its nodes, breadth first. */
GArray *moats_proof_classify_links(MoatsProof *self, MoatsProofTree tree);

/* Fills in `pastes`, and gives the nodes their parents in T*. */
void moats_proof_cut_and_paste(MoatsProof *self);

/* `order` has the nodes of T*, breadth first. */
void moats_proof_give_tokens(MoatsProof *self, const GArray *order);

/* Fills in `pairs`, `alive`, `charges` and `counts`. */
void moats_proof_find_pairs(MoatsProof *self, const GArray *sources);

void moats_proof_find_minor(MoatsProof *self);

/* Returns the step whose moats the iteration raises. */
static inline guint
moats_proof_step(const MoatsProof *self)
{
  return self->iteration - 1;
}

static inline MoatsProofNode *
moats_proof_edit_node(MoatsProof *self, guint node)
{
  return &g_array_index(self->nodes, MoatsProofNode, node);
}

/* Returns, by vertex, a representative of its strong component among the arcs bought up to `step`.
 * Takes O(vertices + step). */
guint *moats_find_strong_components(const MoatsRun *run, guint step);
