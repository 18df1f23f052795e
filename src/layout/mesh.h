/* A drawing without crossings, kept so by triangles. Struts fill the faces and a far frame closes
 * the outside; as long as no triangle turns over, no vertex has crossed an edge. The triangles at a
 * vertex also tell what is near it, at any scale and without a search. */
#pragma once

#include <gio/gio.h>

#include "base/point.h"
#include "layout/plane-map.h"

typedef struct {
  MoatsPlaneMap *map;
  guint n_vertices, n_darts; /* of the graph; the frame and the struts come after them */
  MoatsPoint *points;
  double least_height; /* of a triangle: far above the error of floating point */
} MoatsMesh;

/* Draws the embedding, with the face on the left of `outer_dart` outside, within `radius` of the
 * origin. O(vertices). */
MoatsMesh *moats_mesh_new(const MoatsPlaneMap *embedding, guint outer_dart, double radius);
void moats_mesh_free(MoatsMesh *self);

/* Redraws a new mesh by Tutte's method, unless that flattens a triangle. */
void moats_mesh_try_tutte(MoatsMesh *self, guint most_steps, GCancellable *cancellable);

/* Moves a vertex by as much of `step` as is safe, and returns the step taken. O(degree). */
MoatsPoint moats_mesh_move(MoatsMesh *self, guint vertex, MoatsPoint step);

/* Turns each strut that Delaunay's rule objects to, which takes it out of the way of a vertex that
 * comes near. O(vertices). */
void moats_mesh_turn_struts(MoatsMesh *self);

/* The least distance from a vertex to an edge that does not end there, or `limit` if that is
 * less. */
double moats_mesh_measure_clearance(const MoatsMesh *self, double limit);

/* The length of the shortest edge or strut. By Delaunay's rule, one joins the nearest two vertices
 * that see each other. */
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
