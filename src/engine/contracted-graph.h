/* The graph during growth, with every core contracted.
 * A core stays strongly connected after its moat ends, so its vertices enter and leave later moats
 * together. A node is a single vertex, or such a core under the number of its latest moat's
 * terminal. */
#pragma once

#include "base/list.h"
#include "model/instance.h"

typedef enum {
  MOATS_SIDE_IN,
  MOATS_SIDE_OUT,
  MOATS_N_SIDES,
} MoatsSide;

typedef struct {
  guint arc;
  guint vertex; /* of the node at its other end */
} MoatsNeighbour;

/* Neighbours are kept in arrays, so that the cache misses of visiting them can overlap. */
typedef struct {
  MoatsNeighbour *items;
  guint length;
  guint capacity : 31;
  guint is_allocated : 1; /* if not, the items are in the graph's `pool` */
} MoatsNeighbours;

typedef struct {
  MoatsNeighbours sides[MOATS_N_SIDES];
  guint n_vertices;
} MoatsContractedNode;

typedef struct {
  guint n_vertices;
  guint *leader; /* by vertex: its parent in the union-find forest */
  MoatsContractedNode *nodes;
  MoatsNeighbour *pool;
  gsize pool_length, pool_capacity;
} MoatsContractedGraph;

/* The graph starts without arcs. */
void moats_contracted_graph_init(MoatsContractedGraph *self, const MoatsInstance *instance);
void moats_contracted_graph_clear(MoatsContractedGraph *self);

/* This must come before any contraction. Fails only when cancelled. */
gboolean moats_contracted_graph_add_arcs(MoatsContractedGraph *self, const MoatsInstance *instance,
                                         GCancellable *cancellable, GError **error);

/* Merges `node` into `core`. All merges together take O(arcs · log arcs). */
void moats_contracted_graph_contract(MoatsContractedGraph *self, guint node, guint core);

/* Returns the arcs on one side of `node`, which are valid until the next contraction. Arcs within a
 * core are dropped. */
const MoatsNeighbours *moats_contracted_graph_get_neighbours(MoatsContractedGraph *self, guint node,
                                                             MoatsSide side);

/* Returns the number of arcs on one side, with those within the node that are not dropped yet. */
static inline guint
moats_contracted_graph_degree(const MoatsContractedGraph *self, guint node, MoatsSide side)
{
  return self->nodes[node].sides[side].length;
}

/* Returns the node that holds `vertex`, in amortized O(log vertices). */
static inline guint
moats_contracted_graph_find(MoatsContractedGraph *self, guint vertex)
{
  guint *leader = self->leader;
  while (leader[vertex] != vertex)
    vertex = leader[vertex] = leader[leader[vertex]];
  return vertex;
}
