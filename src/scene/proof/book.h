/* The sheets of the proof for one iteration, ready to be drawn. */
#pragma once

#include "proof/proof.h"
#include "scene/proof/diagram.h"
#include "scene/proof/sheet.h"
#include "scene/solution.h"

/* Immutable. */
typedef struct {
  MoatsStage *stage;
  MoatsClass class;
  MoatsProof *proof;
  GArray *counts; /* MoatsCounts, of every iteration */
  MoatsRational alpha;
  guint alpha_iteration;
  MoatsDiagram *diagrams[MOATS_N_DIAGRAMS];
  MoatsDiagram *surgery; /* on the way to MOATS_SHEET_PASTE */
} MoatsProofBook;

/* The iteration that the proof is about at a position: outside growth, the nearest. 0 if the run
 * has none. */
guint moats_proof_iteration_at(const MoatsRun *run, double position);

/* The iteration that gives the proof most to work on. O(iterations + rate changes). */
guint moats_find_telling_iteration(const MoatsRun *run);

/* O(n log n): not for the main thread. Fails only when cancelled. */
MoatsProofBook *moats_proof_book_new(const MoatsSolution *solution, MoatsAlgorithm algorithm,
                                     guint iteration, GCancellable *cancellable);
void moats_proof_book_free(MoatsProofBook *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsProofBook, moats_proof_book_free)
