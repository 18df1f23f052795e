#include "scene/proof/book.h"

#include "scene/proof/diagrams.h"

guint
moats_proof_iteration_at(const MoatsRun *run, double position)
{
  return MIN(MAX((guint)ceil(position), 1), run->iterations->len);
}

guint
moats_find_telling_iteration(const MoatsRun *run)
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

MoatsProofBook *
moats_proof_book_new(const MoatsSolution *solution, MoatsAlgorithm algorithm, guint iteration,
                     GCancellable *cancellable)
{
  g_autoptr(MoatsProofBook) self = g_new0(MoatsProofBook, 1);
  self->stage = moats_stage_ref(solution->stages[algorithm]);
  self->class = solution->class;
  self->proof = moats_proof_new(self->stage->run, iteration);
  self->counts = moats_count_paid_tree_arcs(self->stage->run);
  self->alpha_iteration = moats_find_alpha(self->counts, &self->alpha);
  for (MoatsSheet sheet = 0; sheet < MOATS_N_DIAGRAMS; sheet++) {
    if (g_cancellable_is_cancelled(cancellable))
      return NULL;
    self->diagrams[sheet] = moats_diagram_of_sheet(self->stage, self->proof, sheet);
  }
  self->surgery = moats_diagram_of_surgery(self->stage, self->proof);
  return g_steal_pointer(&self);
}

void
moats_proof_book_free(MoatsProofBook *self)
{
  for (guint i = 0; i < MOATS_N_DIAGRAMS; i++)
    g_clear_pointer(&self->diagrams[i], moats_diagram_free);
  g_clear_pointer(&self->surgery, moats_diagram_free);
  moats_rational_clear(&self->alpha);
  g_array_unref(self->counts);
  moats_proof_free(self->proof);
  moats_stage_unref(self->stage);
  g_free(self);
}
