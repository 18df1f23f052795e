/* The methods that a search for the optimal tree combines. solve.c calls them. */
#pragma once

#include "bound/relaxation.h"

/* Two LP values of an arc count as equal if they differ by less than this. */
#define MOATS_SHARE_NOISE 1e-7

/* A cut is a list of the arcs that enter a set of vertices. */
static inline GPtrArray *
moats_cuts_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

/* Lists the arcs that enter `members`, which are the vertices whose entry in `marks` is `mark`. */
GArray *moats_list_entering(const MoatsSearch *search, const GArray *members, const guint *marks,
                            guint mark);

/* Returns cuts around terminals whose `shares` add up to less than 1. If there are none and the
 * search may continue, the shares are feasible. */
GPtrArray *moats_find_cuts(MoatsSearch *search, const double *shares);

/* Grows a tree by shortest paths under `weights`, by arc, and offers it to the search. Arcs of
 * infinite weight are not used. */
void moats_try_tree(MoatsSearch *search, const double *weights);

/* Tries a tree that favours the arcs of a fractional solution. If the arcs at value 1 contain a
 * tree, the search is offered one that uses no others. */
void moats_try_rounding(MoatsSearch *search, const double *shares);

/* Raises a dual solution of the current branch by dual ascent, and offers the search a tree of the
 * fully paid arcs. Returns whether that proves, exactly, that the branch has no cheaper tree. The
 * raised cuts are added to `cuts`, unless that is NULL. */
gboolean moats_ascend(MoatsSearch *search, MoatsRational *dual, GPtrArray *cuts);

/* Continues from the solved LP. Returns whether it proved the search's best tree optimal. */
gboolean moats_branch_and_cut(MoatsSearch *search, MoatsRelaxation *relaxation);
