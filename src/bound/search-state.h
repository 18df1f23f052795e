/* The state of one search: the costs, the best tree, the current branch and the clock.
 * Doubles here are in scaled costs, in which the run's tree costs MOATS_SCALED_TREE. */
#pragma once

#include "bound/bound.h"

#define MOATS_SCALED_TREE 1000.0

typedef struct {
  const MoatsRun *run;
  const MoatsInstance *instance;
  guint n_vertices, n_arcs;
  double *costs;   /* by arc */
  double cost_gcd; /* divides every tree's cost; 0 if too small to use */

  /* The trees of the current branch use no banned arc and reach every required vertex. */
  gboolean *banned, *required;

  MoatsBound found; /* except `lp` and `least`, which are kept scaled below */
  double lp, least, best;

  gint64 deadline, next_report;
  MoatsBoundFunc progress;
  gpointer progress_data;
  GCancellable *cancellable;
} MoatsSearch;

void moats_search_init(MoatsSearch *self, const MoatsRun *run, double seconds);
void moats_search_clear(MoatsSearch *self);

/* Returns FALSE once cancelled or out of time. Slow loops call it, and it reports progress. */
gboolean moats_search_may_continue(MoatsSearch *self);

MoatsBound *moats_search_get_result(const MoatsSearch *self);

double moats_search_scale(const MoatsSearch *self, const MoatsRational *cost);

/* Keeps the arcs if they cost exactly less than the best tree. They must be a tree. */
void moats_search_offer(MoatsSearch *self, GArray *tree);

/* Returns whether no tree that costs at least `bound` can be cheaper than the best. */
gboolean moats_search_rules_out(const MoatsSearch *self, double bound);

/* Returns whether `bound` is as near to the best tree's cost as floating point can tell. */
gboolean moats_search_is_near_best(const MoatsSearch *self, double bound);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsSearch, moats_search_clear)
