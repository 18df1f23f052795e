/* The blocks of a connected graph: the parts that no single vertex cuts. */
#pragma once

#include "layout/plane-map.h"

/* Writes for each dart its block, a number below that of the vertices, and its load: how many
 * vertices the block reaches only through the dart's origin, that one included. O(darts). */
void moats_find_blocks(const MoatsPlaneMap *map, guint *blocks, double *loads);
