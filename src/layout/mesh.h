/* A triangulated drawing that stays free of crossings. Dummy edges fill the faces and a distant
 * frame closes the outside. As long as no triangle turns over, no vertex has crossed an edge. The
 * triangles at a vertex also tell what is near it, at any scale and without a search. */
#pragma once

#include "base/point.h"
#include "layout/plane-map.h"

typedef struct {
  MoatsPlaneMap *map;
  guint n_vertices, n_darts; /* of the graph; the frame and dummy edges come after them */
  MoatsPoint *points;
  double least_height; /* of a triangle: far above the error of floating point */
} MoatsMesh;

/* Draws the embedding, with the face on the left of `outer_dart` outside, within `radius` of the
 * origin. Takes O(vertices). */
MoatsMesh *moats_mesh_new(const MoatsPlaneMap *embedding, guint outer_dart, double radius);
void moats_mesh_free(MoatsMesh *self);

/* Redraws a new mesh by Tutte's method, unless that flattens a triangle. */
void moats_mesh_try_tutte(MoatsMesh *self, guint most_steps, GCancellable *cancellable);

/* Moves a vertex by as much of `step` as is safe, and returns the step taken. Takes O(degree). */
MoatsPoint moats_mesh_move(MoatsMesh *self, guint vertex, MoatsPoint step);

/* Swaps each dummy edge that breaks Delaunay's rule for the other diagonal, which takes it out of
 * the way of an approaching vertex. Takes O(vertices). */
void moats_mesh_swap_dummy_edges(MoatsMesh *self);

/* Returns the least distance from a vertex to an edge not at that vertex, but at most `limit`. */
double moats_mesh_measure_clearance(const MoatsMesh *self, double limit);

/* Returns the length of the shortest real or dummy edge. By Delaunay's rule, it joins the nearest
 * two vertices that see each other. */
double moats_mesh_measure_gap(const MoatsMesh *self);

static inline gboolean
moats_mesh_is_edge(const MoatsMesh *self, guint dart)
{
  return dart < self->n_darts;
}

static inline MoatsPoint
moats_mesh_origin(const MoatsMesh *self, guint dart)
{
  return self->points[moats_dart_origin(self->map, dart)];
}

static inline MoatsPoint
moats_mesh_target(const MoatsMesh *self, guint dart)
{
  return self->points[moats_dart_target(self->map, dart)];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsMesh, moats_mesh_free)
