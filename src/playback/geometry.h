/* The geometry of an instance that holds at every zoom, in the instance's own coordinates. */
#pragma once

#include "base/box-tree.h"
#include "model/instance.h"

#define MOATS_N_NEIGHBOURS 6

/* One of the vertices nearest to another. In a tiny figure, that vertex itself, infinitely far. */
typedef struct {
  guint vertex;
  float distance;
} MoatsNeighbour;

typedef struct {
  guint tail, head;
} MoatsEnds;

/* How much an arc that is not bought adds to a coarse picture. */
typedef enum {
  MOATS_IMPORTANCE_NONE, /* it lies on an earlier arc */
  MOATS_IMPORTANCE_LOW,  /* it is short, and not among the sample that stands for the short ones */
  MOATS_IMPORTANCE_HIGH,
} MoatsImportance;

/* Counted and immutable. */
typedef struct {
  MoatsInstance *instance;
  MoatsBox bounds;
  double spacing;    /* the usual distance between neighbours; positive */
  double *clearance; /* by vertex: the distance to the nearest other one */
  MoatsNeighbour *neighbours;
  MoatsEnds *ends; /* by arc: as in the instance, but close together for a frame to run through */
  /* If things were spread evenly over the bounds: from one vertex to the next, from one terminal to
   * the next, and from one line to the next beside it. */
  double vertex_pitch, terminal_pitch, line_pitch;
  /* By arc: how far it bends to its right, in steps between arcs that share both ends. A loop's
   * lane counts from 0 at its vertex. */
  float *lanes;
  float widest_lane;
  gboolean all_costs_equal;
  guint *first_alike; /* by arc: the lowest arc with the same ends, in either order */
  guint8 *importance; /* by arc: MoatsImportance */
  MoatsBoxTree *vertex_tree, *arc_tree;
} MoatsGeometry;

/* O(n log n). The instance must have positions. */
MoatsGeometry *moats_geometry_new(const MoatsInstance *instance);
MoatsGeometry *moats_geometry_ref(const MoatsGeometry *self);
void moats_geometry_unref(MoatsGeometry *self);

static inline MoatsPoint
moats_geometry_position(const MoatsGeometry *self, guint vertex)
{
  return moats_instance_vertex(self->instance, vertex)->position;
}

/* MOATS_N_NEIGHBOURS of them, nearest first. */
static inline const MoatsNeighbour *
moats_geometry_neighbours(const MoatsGeometry *self, guint vertex)
{
  return self->neighbours + (gsize)vertex * MOATS_N_NEIGHBOURS;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsGeometry, moats_geometry_unref)
