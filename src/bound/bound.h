/* What is known about the value of the cut LP and the optimum, to judge a run's tree by. */
#pragma once

#include "engine/run.h"

/* This is what a search (solve.h) has found so far. It is reference-counted and immutable. */
typedef struct {
  MoatsInstance *instance;

  gboolean lp_solved;
  double lp;          /* floating point; until it is solved, a bound on it from below */
  double *fractional; /* by arc; NULL until it is solved */

  gboolean proved_optimal; /* only if the search finished */
  GArray *tree;            /* the arcs of the best tree known, checked exactly */
  MoatsNumber cost;        /* of that tree, exact */
  double least;            /* no tree is cheaper, in floating point */

  gboolean timed_out;
  char *failure;            /* GLPK's message, if an error in it ended the search */
  guint n_cuts, n_branches; /* the work so far */
} MoatsBound;

/* This is called on the searching thread, a few times a second. */
typedef void (*MoatsBoundFunc)(const MoatsBound *so_far, gpointer data);

#define MOATS_BOUND_DEFAULT_SECONDS 60

MoatsBound *moats_bound_ref(const MoatsBound *self);
void moats_bound_unref(MoatsBound *self);

/* Returns the optimum divided by the LP's value, or 1 if both are 0. Both must be known. */
double moats_bound_get_gap(const MoatsBound *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsBound, moats_bound_unref)
