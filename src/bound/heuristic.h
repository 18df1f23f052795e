/* The shortest-path heuristic, which finds good trees quickly. */
#pragma once

#include "bound/search-state.h"

/* Grows a tree by shortest paths under `weights`, by arc, and offers it to the search. Arcs of
 * infinite weight are not used. */
void moats_try_tree(MoatsSearch *search, const double *weights);

/* Tries a tree that favours the arcs of a fractional solution. If the arcs at value 1 contain a
 * tree, the search is offered one that uses no others. */
void moats_try_rounding(MoatsSearch *search, const double *shares);
