/* Holds the proof of one iteration with the diagrams of its stages, ready to be drawn. */
#pragma once

#include "playback/runs.h"
#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/proof-stage.h"

/* The diagrams do not change once they are made. */
typedef struct {
  MoatsDrawableRun *drawable;
  MoatsClass class;
  MoatsProof *proof;
  GArray *counts; /* MoatsCounts, of every iteration */
  MoatsRational alpha;
  guint alpha_iteration;
  MoatsDiagram *by_stage[MOATS_N_DIAGRAMS];
  MoatsDiagram *cut; /* the shortest-path tree, with the arcs that are about to be cut and pasted */
} MoatsProofDiagrams;

/* Returns the iteration at a position, or outside growth the nearest, or 0 if the run has none. */
guint moats_proof_iteration_at(const MoatsRun *run, double position);

/* Returns the iteration with the most arcs to count, or 0. Takes O(iterations + rate changes). */
guint moats_find_busiest_iteration(const MoatsRun *run);

/* Takes O(n log n), which is too slow for the main thread. Fails only when cancelled. */
MoatsProofDiagrams *moats_proof_diagrams_new(const MoatsRuns *runs, MoatsAlgorithm algorithm,
                                             guint iteration, GCancellable *cancellable);
void moats_proof_diagrams_free(MoatsProofDiagrams *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProofDiagrams, moats_proof_diagrams_free)
