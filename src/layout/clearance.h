#pragma once

#include "layout/component.h"

/* A vertex that an edge grazes looks joined to it. Nudges vertices so that edges pass them at a
 * distance, where a short move can do that; none comes nearer to another than MOATS_LEAST_GAP.
 * O(vertices · edges), so it is for drawings that are small enough to be read whole. */
void moats_clear_edges(MoatsComponent *component);
