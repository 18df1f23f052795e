/* The geometry of an instance that holds at every zoom, in the instance's own coordinates. */
#pragma once

#include "base/box-tree.h"
#include "model/instance.h"

#define MOATS_N_NEIGHBOURS 6

/* An instance with too few vertices lists a vertex as its own neighbour, infinitely far away. */
typedef struct {
  guint vertex;
  float distance;
} MoatsNeighbour;

typedef struct {
  guint tail, head;
} MoatsEnds;

/* An arc's importance is how much it adds to a coarse picture while it is not bought. */
typedef enum {
  MOATS_IMPORTANCE_NONE, /* it lies on an earlier arc */
  MOATS_IMPORTANCE_LOW,  /* it is short, and not among the sample that stands for the short ones */
  MOATS_IMPORTANCE_HIGH,
} MoatsImportance;

/* A geometry is reference-counted and immutable. */
typedef struct {
  MoatsInstance *instance;
  MoatsBox bounds;
  double spacing;    /* the usual distance between neighbours; positive */
  double *clearance; /* by vertex: the distance to the nearest other one */
  MoatsNeighbour *neighbours;
  guint *degrees;  /* by vertex: the arcs that enter or leave it */
  MoatsEnds *ends; /* by arc: a compact copy of the instance's, for fast loops */
  /* The pitches are the distances between adjacent vertices, terminals and lines if each were
   * spread evenly over the bounds. */
  double vertex_pitch, terminal_pitch, line_pitch;
  /* An arc's lane is how far it bends to its right, in multiples of the gap between parallel arcs.
   * The loops of a vertex have the lanes 0, 1, 2 and so on. */
  float *lanes;
  float widest_lane;
  gboolean all_costs_equal;
  guint *first_parallel; /* by arc: the lowest arc with the same ends, in either order */
  /* Two arcs are an undirected edge, and share one line, if they run opposite ways at the same cost
   * and no other has their ends. */
  guint *opposite;    /* by arc: the other of its edge, or MOATS_NONE */
  guint8 *folded;     /* by vertex: whether it is left out (see fold.h); NULL if none is */
  guint8 *importance; /* by arc: MoatsImportance */
  MoatsBoxTree *vertex_tree, *arc_tree;
} MoatsGeometry;

/* The instance must have positions. Takes O(n log n). */
MoatsGeometry *moats_geometry_new(const MoatsInstance *instance);
MoatsGeometry *moats_geometry_ref(const MoatsGeometry *self);
void moats_geometry_unref(MoatsGeometry *self);

static inline MoatsPoint
moats_geometry_position(const MoatsGeometry *self, guint vertex)
{
  return moats_instance_vertex(self->instance, vertex)->position;
}

/* A small graph is taken in at a glance, and so can bear more detail at the same spacing. */
static inline gboolean
moats_geometry_is_small(const MoatsGeometry *self)
{
  return self->instance->arcs->len <= 60 || self->folded != NULL;
}

static inline gboolean
moats_geometry_hides_vertex(const MoatsGeometry *self, guint vertex)
{
  return self->folded != NULL && self->folded[vertex];
}

static inline gboolean
moats_geometry_hides_arc(const MoatsGeometry *self, guint arc)
{
  return self->folded != NULL &&
         (self->folded[self->ends[arc].tail] || self->folded[self->ends[arc].head]);
}

/* Returns whether the arc stands for its line, as only the first of an undirected edge does. */
static inline gboolean
moats_geometry_leads_line(const MoatsGeometry *self, guint arc)
{
  return arc < self->opposite[arc];
}

/* Returns the MOATS_N_NEIGHBOURS nearest vertices, nearest first. */
static inline const MoatsNeighbour *
moats_geometry_neighbours(const MoatsGeometry *self, guint vertex)
{
  return self->neighbours + (gsize)vertex * MOATS_N_NEIGHBOURS;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsGeometry, moats_geometry_unref)
