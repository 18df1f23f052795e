/* A long bad example is drawn with its middle left out, and dots in its place. */
#pragma once

#include "playback/geometry.h"

#define MOATS_LEAST_FOLDED_K 10

/* Returns NULL unless the instance is the bad example with at least that k. The geometry has the
 * same vertices and arcs, and those that are folded lie on top of each other at the dots. */
MoatsGeometry *moats_fold_bad_example(const MoatsInstance *instance);
