/* The constraints of the cut LP that a fractional solution breaks, found by maximum flow. */
#pragma once

#include "bound/search-state.h"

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
