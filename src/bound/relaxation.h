/* The cut LP in GLPK, with only the cuts that were needed recently. It belongs to the thread that
 * made it, and a thread can have only one. */
#pragma once

#include "bound/search-state.h"

typedef enum {
  MOATS_LP_SOLVED,
  MOATS_LP_INFEASIBLE,
  MOATS_LP_STOPPED, /* by the search or by GLPK; it can only be freed now */
} MoatsLpOutcome;

typedef struct {
  double value;
  double *shares; /* by arc */

  /* No solution costs less than `bound`, nor less than that plus an arc's reduced cost if it takes
   * the whole arc. Both come from GLPK's duals, and hold however inexact those are. */
  double bound;
  double *reduced_costs;
} MoatsLpSolution;

typedef struct MoatsRelaxation MoatsRelaxation;

MoatsRelaxation *moats_relaxation_new(MoatsSearch *search);
void moats_relaxation_free(MoatsRelaxation *self);

void moats_relaxation_add_cuts(MoatsRelaxation *self, const GPtrArray *cuts);

/* Adds what is true of a tree whose leaves are terminals: at most one arc enters a vertex, and a
 * Steiner vertex is entered just when it is left. After this it is no longer the paper's LP.
 * Returns FALSE if the search may not continue, or if GLPK failed. */
gboolean moats_relaxation_tighten(MoatsRelaxation *self);

/* Applies the search's banned arcs and required vertices. The LP must have been tightened. */
void moats_relaxation_enter_branch(MoatsRelaxation *self);

MoatsLpOutcome moats_relaxation_solve(MoatsRelaxation *self);

/* Each solve overwrites the solution. */
const MoatsLpSolution *moats_relaxation_get_solution(const MoatsRelaxation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRelaxation, moats_relaxation_free)
