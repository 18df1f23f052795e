/* A summary of the proof over a whole run: every iteration's counts and bad arcs. */
#pragma once

#include "proof/counts.h"

typedef struct {
  MoatsRun *run;
  GArray *counts;      /* MoatsCounts, with iteration i at i - 1 */
  GPtrArray *bad_arcs; /* lists, likewise; NULL for an iteration that was not searched */
  guint n_unsearched;
  MoatsRational alpha;
  guint alpha_iteration;
} MoatsProofSummary;

/* Takes nearly linear time, plus a search of the graph in each candidate iteration (see
 * bad-arc-candidates.h). It skips the searches if their number, times the vertices and bought arcs,
 * exceeds `most_work`. */
MoatsProofSummary *moats_proof_summary_new(const MoatsRun *run, guint64 most_work);
void moats_proof_summary_free(MoatsProofSummary *self);

static inline const MoatsCounts *
moats_proof_summary_counts(const MoatsProofSummary *self, guint iteration)
{
  return &g_array_index(self->counts, MoatsCounts, iteration - 1);
}

static inline const GArray *
moats_proof_summary_bad_arcs(const MoatsProofSummary *self, guint iteration)
{
  return g_ptr_array_index(self->bad_arcs, iteration - 1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProofSummary, moats_proof_summary_free)
