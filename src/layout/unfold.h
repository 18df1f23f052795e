/* Force-directed improvement of a planar drawing, which never adds a crossing. */
#pragma once

#include "layout/mesh.h"
#include "layout/pivots.h"

/* Improves a drawing by rounds in which each vertex takes one step. Edges pull towards length 1,
 * pivots towards their distance in the graph, and whatever comes close pushes back, without bound.
 * Returns the strain that is left, by which drawings of one graph can be compared. Stops early when
 * cancelled. Takes O(rounds · vertices · pivots). */
double moats_unfold(MoatsMesh *mesh, const MoatsPivots *pivots, guint n_rounds,
                    GCancellable *cancellable);
