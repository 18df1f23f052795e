#include "scene/proof/proof-diagrams.h"

#include "proof/build.h"
#include "scene/proof/stage-diagram.h"

guint
moats_proof_iteration_at(const MoatsRun *run, double position)
{
  return MIN(MAX((guint)ceil(position), 1), run->iterations->len);
}

guint
moats_find_busiest_iteration(const MoatsRun *run)
{
  g_autoptr(GArray) all = moats_count_paid_tree_arcs(run);
  guint best = 0;
  guint64 most = 0;
  for (guint i = 0; i < all->len; i++) {
    const MoatsCounts *counts = &g_array_index(all, MoatsCounts, i);
    /* Most stages are about expansion arcs, so they count first. */
    guint64 work = (guint64)counts->expansion * all->len + counts->killer + counts->single;
    if (work > most) {
      most = work;
      best = i + 1;
    }
  }
  return best;
}

MoatsProofDiagrams *
moats_proof_diagrams_new(const MoatsRuns *runs, MoatsAlgorithm algorithm, guint iteration,
                         GCancellable *cancellable)
{
  g_autoptr(MoatsProofDiagrams) self = g_new0(MoatsProofDiagrams, 1);
  self->drawable = moats_drawable_run_ref(runs->drawables[algorithm]);
  self->class = runs->class;
  self->proof = moats_proof_new(self->drawable->run, iteration);
  self->counts = moats_count_paid_tree_arcs(self->drawable->run);
  self->alpha_iteration = moats_find_alpha(self->counts, &self->alpha);
  for (MoatsProofStage stage = 0; stage < MOATS_N_DIAGRAMS; stage++) {
    if (g_cancellable_is_cancelled(cancellable))
      return NULL;
    self->by_stage[stage] = moats_diagram_of_stage(self->drawable, self->proof, stage);
  }
  self->cut = moats_diagram_of_cut(self->drawable, self->proof);
  return g_steal_pointer(&self);
}

void
moats_proof_diagrams_free(MoatsProofDiagrams *self)
{
  for (guint i = 0; i < MOATS_N_DIAGRAMS; i++)
    g_clear_pointer(&self->by_stage[i], moats_diagram_free);
  g_clear_pointer(&self->cut, moats_diagram_free);
  moats_rational_clear(&self->alpha);
  g_array_unref(self->counts);
  moats_proof_free(self->proof);
  moats_drawable_run_unref(self->drawable);
  g_free(self);
}
