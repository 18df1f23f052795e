/* The test of whether a stress drawing is good enough to keep. */
#pragma once

#include "layout/component.h"

/* Returns whether no edge is long, crosses another, or comes within `clearance` of a vertex. The
 * clearance must be less than half an edge. Takes linear time if the vertices are spaced out. */
gboolean moats_is_uncrossed(const MoatsComponent *component, double clearance);
