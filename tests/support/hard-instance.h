/* Instances on which the LP falls short of the optimum. */
#pragma once

#include "model/instance.h"

/* Returns a set cover of 13 vertices in all. By the seed, its costs tie, or differ by a little, or
 * by less than a double can hold. */
MoatsInstance *new_set_cover(guint32 seed);

/* Every other corner is a terminal. From 8 dimensions on, no search ends within a test's time. */
MoatsInstance *new_hypercube(guint dimensions);
