#include "proof/parts.h"

static MoatsProof *
new_empty_proof(const MoatsRun *run, guint iteration)
{
  MoatsProof *self = g_new0(MoatsProof, 1);
  self->run = moats_run_ref(run);
  self->iteration = iteration;
  self->pairs = g_array_new(FALSE, FALSE, sizeof(MoatsPair));
  self->alive = moats_list_new();
  self->charges = g_array_new(FALSE, FALSE, sizeof(MoatsCharge));
  self->nodes = g_array_new(FALSE, FALSE, sizeof(MoatsNode));
  self->links = g_array_new(FALSE, FALSE, sizeof(MoatsLink));
  self->pastes = g_array_new(FALSE, FALSE, sizeof(MoatsPaste));
  self->tokens = g_array_new(FALSE, FALSE, sizeof(MoatsToken));
  self->minor_vertices = moats_list_new();
  self->minor_edges = g_array_new(FALSE, FALSE, sizeof(MoatsMinorEdge));
  return self;
}

/* Builds the proof up to the link types of the shortest-path tree, and returns the sources. */
static GArray *
build_shortest_tree(MoatsProof *self)
{
  moats_proof_contract(self);
  GArray *sources = moats_proof_find_sources(self);
  moats_proof_add_auxiliary_links(self, sources);
  moats_proof_find_shortest_tree(self);
  g_array_unref(moats_proof_judge_tree(self, MOATS_TREE_SHORTEST));
  return sources;
}

MoatsProof *
moats_proof_new(const MoatsRun *run, guint iteration)
{
  g_return_val_if_fail(iteration >= 1 && iteration <= run->iterations->len, NULL);

  MoatsProof *self = new_empty_proof(run, iteration);
  g_autoptr(GArray) sources = build_shortest_tree(self);
  moats_proof_cut_and_paste(self);
  g_autoptr(GArray) order = moats_proof_judge_tree(self, MOATS_TREE_PASTED);
  moats_proof_give_tokens(self, order);
  moats_proof_find_pairs(self, sources);
  moats_proof_find_minor(self);
  return self;
}

GArray *
moats_find_bad_arcs(const MoatsRun *run, guint iteration)
{
  g_return_val_if_fail(iteration >= 1 && iteration <= run->iterations->len, NULL);

  g_autoptr(MoatsProof) self = new_empty_proof(run, iteration);
  g_array_unref(build_shortest_tree(self));
  GArray *arcs = moats_list_new();
  for (guint i = 0; i < self->links->len; i++)
    if (moats_proof_link(self, i)->type[MOATS_TREE_SHORTEST] == MOATS_EXPANSION_BAD)
      moats_list_add(arcs, moats_proof_link(self, i)->arc);
  return arcs;
}

void
moats_proof_free(MoatsProof *self)
{
  moats_run_unref(self->run);
  g_array_unref(self->pairs);
  g_array_unref(self->alive);
  g_array_unref(self->charges);
  g_free(self->node_of);
  g_array_unref(self->nodes);
  g_array_unref(self->links);
  g_array_unref(self->pastes);
  g_array_unref(self->tokens);
  g_array_unref(self->minor_vertices);
  g_array_unref(self->minor_edges);
  g_free(self);
}
