/* The blocks (biconnected components) of a connected graph. */
#pragma once

#include "layout/plane-map.h"

/* Writes for each dart its block, a number less than the vertex count, and its weight: how many
 * vertices the block reaches only through the dart's origin, that one included. Takes O(darts). */
void moats_find_blocks(const MoatsPlaneMap *map, guint *blocks, double *weights);
