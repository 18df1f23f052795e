/* Checks of an instance: whether it can be solved, and whether the paper's theorem covers it. */
#pragma once

#include "model/instance.h"

/* Flags the root and, if `from_root`, the vertices that it reaches, or else those that reach a
 * terminal without passing it. Returns NULL only when cancelled. */
gboolean *moats_mark_reachable(const MoatsInstance *instance, gboolean from_root,
                               GCancellable *cancellable, GError **error);

/* Lists the terminals that the root does not reach, or all if there is no root. Takes O(arcs). */
GArray *moats_find_unreachable(const MoatsInstance *instance);

/* Lists the arcs between two different Steiner vertices. A quasi-bipartite instance has none. */
GArray *moats_find_steiner_arcs(const MoatsInstance *instance);

GArray *moats_find_loops(const MoatsInstance *instance);
/* Returns whether the arcs are an arborescence from the root that reaches every terminal. */
gboolean moats_is_steiner_tree(const MoatsInstance *instance, const GArray *arcs);

/* Fails with MOATS_ERROR_INFEASIBLE, naming the terminals that the root cannot reach. */
gboolean moats_check_feasible(const MoatsInstance *instance, GError **error);

/* This variant also fails when cancelled. */
gboolean moats_check_feasible_full(const MoatsInstance *instance, GCancellable *cancellable,
                                   GError **error);

/* The class of an instance says whether it is planar and whether it is quasi-bipartite. */
typedef struct {
  gboolean planar;
  guint n_steiner_arcs;
  guint first_steiner_arc;
} MoatsClass;

MoatsClass moats_classify(const MoatsInstance *instance);

static inline gboolean
moats_class_is_covered(const MoatsClass *self)
{
  return self->planar && self->n_steiner_arcs == 0;
}
