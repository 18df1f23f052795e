/* The sheets of the proof for one iteration, ready to be drawn. */
#pragma once

#include "playback/runs.h"
#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/proof-stage.h"

/* Immutable. */
typedef struct {
  MoatsDrawableRun *drawable;
  MoatsClass class;
  MoatsProof *proof;
  GArray *counts; /* MoatsCounts, of every iteration */
  MoatsRational alpha;
  guint alpha_iteration;
  MoatsDiagram *by_stage[MOATS_N_DIAGRAMS];
  MoatsDiagram *surgery; /* on the way to MOATS_STAGE_PASTE */
} MoatsProofDiagrams;

/* The iteration that the proof is about at a position: outside growth, the nearest. 0 if the run
 * has none. */
guint moats_proof_iteration_at(const MoatsRun *run, double position);

/* The iteration that gives the proof most to work on. O(iterations + rate changes). */
guint moats_find_telling_iteration(const MoatsRun *run);

/* O(n log n): not for the main thread. Fails only when cancelled. */
MoatsProofDiagrams *moats_proof_diagrams_new(const MoatsRuns *runs, MoatsAlgorithm algorithm,
                                             guint iteration, GCancellable *cancellable);
void moats_proof_diagrams_free(MoatsProofDiagrams *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProofDiagrams, moats_proof_diagrams_free)
