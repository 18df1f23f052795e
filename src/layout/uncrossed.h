#pragma once

#include "layout/component.h"

/* Whether a drawing needs no more work: no edge is long, crosses another, or comes within
 * `clearance` of a vertex, which is less than half an edge. Linear time if the vertices are spaced
 * out. */
gboolean moats_is_uncrossed(const MoatsComponent *component, double clearance);
