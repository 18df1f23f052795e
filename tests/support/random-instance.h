/* Small awkward instances for property tests. */
#pragma once

#include "model/instance.h"

/* Returns a feasible instance of 2 to `most_vertices` vertices with no positions, the same for the
 * same arguments. The seed also picks its habits: quasi-bipartite or not, sparse or dense, and
 * costs that tie, are 0, are fractions, use ε or overflow a word. Loops and parallel arcs occur. */
MoatsInstance *moats_test_random_instance(guint32 seed, guint most_vertices);

/* Returns the numbers below `count`, in an order that depends only on the seed. */
GArray *moats_test_shuffled(guint32 seed, guint count);
