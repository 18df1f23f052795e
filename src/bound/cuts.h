/* The constraints of the cut LP that a fractional solution breaks, found by maximum flow. */
#pragma once

#include "bound/search.h"

/* Shares of an arc this near to each other are the same. */
#define MOATS_SHARE_NOISE 1e-7

/* A cut is a list of the arcs that enter a set of vertices. */
static inline GPtrArray *
moats_cuts_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

/* The arcs that enter `members`, which are the vertices whose entry in `marks` is `mark`. */
GArray *moats_list_entering(const MoatsSearch *search, const GArray *members, const guint *marks,
                            guint mark);

/* Cuts around terminals that have less than 1 of `shares`. If there are none and the search goes
 * on, the shares are feasible. */
GPtrArray *moats_find_cuts(MoatsSearch *search, const double *shares);
