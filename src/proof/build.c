#include "proof/build.h"

#include "proof/proof-private.h"

/* Builds the proof up to the link types of the shortest-path tree, and returns the sources. */
static GArray *
build_shortest_tree(MoatsProof *self)
{
  moats_proof_contract(self);
  GArray *sources = moats_proof_find_sources(self);
  moats_proof_add_auxiliary_links(self, sources);
  moats_proof_find_shortest_tree(self);
  g_array_unref(moats_proof_classify_links(self, MOATS_TREE_SHORTEST));
  return sources;
}

MoatsProof *
moats_proof_new(const MoatsRun *run, guint iteration)
{
  g_return_val_if_fail(iteration >= 1 && iteration <= run->iterations->len, NULL);

  MoatsProof *self = moats_proof_create(run, iteration);
  g_autoptr(GArray) sources = build_shortest_tree(self);
  moats_proof_cut_and_paste(self);
  g_autoptr(GArray) order = moats_proof_classify_links(self, MOATS_TREE_PASTED);
  moats_proof_give_tokens(self, order);
  moats_proof_find_pairs(self, sources);
  moats_proof_find_minor(self);
  return self;
}

GArray *
moats_find_bad_arcs(const MoatsRun *run, guint iteration)
{
  g_return_val_if_fail(iteration >= 1 && iteration <= run->iterations->len, NULL);

  g_autoptr(MoatsProof) self = moats_proof_create(run, iteration);
  g_array_unref(build_shortest_tree(self));
  GArray *arcs = moats_list_new();
  for (guint i = 0; i < self->links->len; i++)
    if (moats_proof_link(self, i)->type[MOATS_TREE_SHORTEST] == MOATS_EXPANSION_BAD)
      moats_list_add(arcs, moats_proof_link(self, i)->arc);
  return arcs;
}
