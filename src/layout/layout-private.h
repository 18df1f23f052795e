/* The steps that draw a component, and the packing of all components. layout.c calls them. */
#pragma once

#include "layout/component.h"

/* Draws a component so that distances in the plane match distances in the graph. In a small graph
 * every pair of vertices counts. In a large one, each vertex considers only its neighbours and some
 * pivots (the sparse stress model of Ortmann, Klimenta and Brandes).
 * The effort is shared among the instance's `n_all_vertices`, so the total grows linearly. The
 * component must have an edge. Stops early when cancelled. */
void moats_minimize_stress(MoatsComponent *component, guint n_all_vertices, guint most_pivots,
                           GRand *random, GCancellable *cancellable);

/* These are distances in edge lengths: between two vertices, and in a planar graph between a vertex
 * and an edge. The second is far more than rounding can take away. */
#define MOATS_LEAST_GAP 0.35
#define MOATS_LEAST_CLEARANCE 0.12

/* Leaves no two vertices nearer than MOATS_LEAST_GAP. It enlarges a drawing that is too crowded for
 * that, then moves only the vertices that are too close. Stops early when cancelled. */
void moats_space_out(MoatsComponent *component, GCancellable *cancellable);

/* Returns whether no edge is long, crosses another, or comes within `clearance` of a vertex. The
 * clearance must be less than half an edge. Takes linear time if the vertices are spaced out. */
gboolean moats_is_uncrossed(const MoatsComponent *component, double clearance);

/* Draws a planar component without crossings, with vertices MOATS_LEAST_GAP apart and
 * MOATS_LEAST_CLEARANCE from edges. Its neighbours must be in the order of an embedding. Its
 * current drawing, which may have crossings, suggests a second embedding.
 * The effort is shared among the instance's `n_all_vertices`. Stops early when cancelled. */
void moats_draw_planar(MoatsComponent *component, guint n_all_vertices, GCancellable *cancellable);

/* Anneals a drawing that is not planar. This reduces crossings, above all those at sharp angles,
 * and keeps edges away from vertices that they pass, which would look joined to them. No two
 * vertices come nearer than MOATS_LEAST_GAP. A trial takes O(degree · edges), so the number of
 * trials falls with `n_all_edges`, and a large instance gets none. Stops early when cancelled. */
void moats_untangle(MoatsComponent *component, guint n_all_edges, GRand *random,
                    GCancellable *cancellable);

/* Rotates and mirrors the component to be low and level, with vertex 0 towards the top left. */
void moats_rotate_to_level(MoatsComponent *component);

/* Packs the components in rows, tallest first, about `aspect` times as wide as high in all. */
void moats_pack_in_rows(GArray *components, double aspect);
