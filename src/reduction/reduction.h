/* The reduction from Connected Vertex Cover to Steiner Tree: a terminal goes on every edge. */
#pragma once

#include "model/instance.h"

/* A reduction is reference-counted and immutable. */
typedef struct {
  guint n_vertices, n_edges;
  guint n_loops;      /* that were left out */
  guint n_components; /* components that have an edge; with several, there is no connected cover */
  gboolean planar;

  /* The graph's vertices keep their numbers and are Steiner vertices. The middles of the edges
   * follow: the first is the root and the others are terminals. Each half of an edge is two
   * opposite arcs of cost 1. Without an edge there is no root. */
  MoatsInstance *instance;
} MoatsReduction;

/* Reduces the simple undirected graph under `graph` in linear time. Kinds and costs are ignored. */
MoatsReduction *moats_reduction_new(const MoatsInstance *graph);
MoatsReduction *moats_reduction_ref(const MoatsReduction *self);
void moats_reduction_unref(MoatsReduction *self);

static inline gboolean
moats_reduction_has_tree(const MoatsReduction *self)
{
  return self->n_components == 1;
}

static inline guint
moats_reduction_middle(const MoatsReduction *self, guint edge)
{
  return self->n_vertices + edge;
}

/* `side` is 0 or 1. */
static inline guint
moats_reduction_end(const MoatsReduction *self, guint edge, guint side)
{
  return moats_instance_arc(self->instance, 4 * edge + 2 * side)->tail;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsReduction, moats_reduction_unref)
