/* The connected parts of an instance's undirected graph, each numbered on its own. */
#pragma once

#include "model/simple-graph.h"

/* Vertices are numbered breadth first, so that neighbours lie close in memory. */
typedef struct {
  guint n_vertices;
  guint *originals; /* by vertex: its number in the instance */
  MoatsIndex neighbours;
  MoatsPoint *points; /* by vertex, in units of one edge */
} MoatsComponent;

typedef struct {
  guint a, b;
} MoatsEdge;

/* Lists the MoatsComponents in linear time, with all points at the origin. The root, if there is
 * one, is vertex 0 of the first. */
GArray *moats_find_components(const MoatsInstance *instance);

/* Writes the number of edges from `source` to each vertex. Takes O(vertices + edges). */
void moats_component_count_hops(const MoatsComponent *self, guint source, guint *hops);

/* Lists each MoatsEdge once, with a < b. */
GArray *moats_component_list_edges(const MoatsComponent *self);
MoatsBox moats_component_box(const MoatsComponent *self);
MoatsPoint moats_component_mean(const MoatsComponent *self);

static inline guint
moats_component_count_edges(const MoatsComponent *self)
{
  return self->neighbours.starts[self->n_vertices] / 2;
}
