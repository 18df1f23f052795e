/* Drawings of planar components without crossings. */
#pragma once

#include "layout/component.h"

/* Draws a planar component without crossings, with vertices MOATS_LEAST_GAP apart and
 * MOATS_LEAST_CLEARANCE from edges. Its neighbours must be in the order of an embedding. Its
 * current drawing, which may have crossings, suggests a second embedding.
 * The effort is shared among the instance's `n_all_vertices`. Stops early when cancelled. */
void moats_draw_planar(MoatsComponent *component, guint n_all_vertices, GCancellable *cancellable);
