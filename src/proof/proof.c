#include "proof/proof-private.h"

MoatsProof *
moats_proof_create(const MoatsRun *run, guint iteration)
{
  MoatsProof *self = g_new0(MoatsProof, 1);
  self->run = moats_run_ref(run);
  self->iteration = iteration;
  self->pairs = g_array_new(FALSE, FALSE, sizeof(MoatsPair));
  self->alive = moats_list_new();
  self->charges = g_array_new(FALSE, FALSE, sizeof(MoatsCharge));
  self->nodes = g_array_new(FALSE, FALSE, sizeof(MoatsProofNode));
  self->links = g_array_new(FALSE, FALSE, sizeof(MoatsProofLink));
  self->pastes = g_array_new(FALSE, FALSE, sizeof(MoatsPaste));
  self->tokens = g_array_new(FALSE, FALSE, sizeof(MoatsToken));
  self->minor_vertices = moats_list_new();
  self->minor_edges = g_array_new(FALSE, FALSE, sizeof(MoatsMinorEdge));
  return self;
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
