/* The undirected graph under an instance, without loops or parallel edges. */
#pragma once

#include "base/index.h"
#include "model/instance.h"

/* Edge e has the ends 2e and 2e + 1, so `end ^ 1` is the other end of an edge. */
typedef struct {
  guint n_vertices, n_edges;
  guint *vertex_at; /* by end */
  MoatsIndex ends;  /* by vertex */
} MoatsSimpleGraph;

/* Takes O(vertices + arcs). */
MoatsSimpleGraph *moats_simple_graph_new(const MoatsInstance *instance);
void moats_simple_graph_free(MoatsSimpleGraph *self);

static inline guint
moats_simple_graph_across(const MoatsSimpleGraph *self, guint end)
{
  return self->vertex_at[end ^ 1U];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsSimpleGraph, moats_simple_graph_free)
