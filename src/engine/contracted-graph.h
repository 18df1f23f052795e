/* The graph during growth, with every core contracted.
 * A core stays strongly connected after its moat ends, so its vertices enter and leave later moats
 * together. A node is a single vertex, or such a core under the number of its latest moat's
 * terminal. */
#pragma once

#include "base/list.h"
#include "model/instance.h"

/* Each node has one list of arcs for each side. */
typedef enum {
  MOATS_SIDE_IN,
  MOATS_SIDE_OUT,
  MOATS_SIDE_BOUGHT_IN,
  MOATS_SIDE_BOUGHT_OUT,
  MOATS_N_SIDES,
} MoatsSide;

typedef struct {
  guint tail, head;
  guint next[MOATS_N_SIDES];
} MoatsContractedArc;

typedef struct {
  guint first, last;
} MoatsArcList;

/* An arc within the node counts as both entering and leaving. */
typedef struct {
  guint n_vertices, n_in, n_out;
} MoatsNodeSize;

typedef struct {
  guint *leader;                        /* by vertex: its parent in the union-find forest */
  MoatsNodeSize *sizes;                 /* by node */
  MoatsArcList (*lists)[MOATS_N_SIDES]; /* by node */
  MoatsContractedArc *arcs;
} MoatsContractedGraph;

void moats_contracted_graph_init(MoatsContractedGraph *self, const MoatsInstance *instance);
void moats_contracted_graph_clear(MoatsContractedGraph *self);
/* Every arc must be added before the first is bought. */
void moats_contracted_graph_add_arc(MoatsContractedGraph *self, guint arc, guint tail, guint head);
void moats_contracted_graph_buy(MoatsContractedGraph *self, guint arc);

/* Merges `node` into `core` in O(1). */
void moats_contracted_graph_contract(MoatsContractedGraph *self, guint node, guint core);

/* Returns the node that holds `vertex`, in amortized O(log vertices). */
static inline guint
moats_contracted_graph_find(MoatsContractedGraph *self, guint vertex)
{
  guint *leader = self->leader;
  while (leader[vertex] != vertex)
    vertex = leader[vertex] = leader[leader[vertex]];
  return vertex;
}

static inline guint
moats_contracted_graph_tail(MoatsContractedGraph *self, guint arc)
{
  return moats_contracted_graph_find(self, self->arcs[arc].tail);
}

static inline guint
moats_contracted_graph_head(MoatsContractedGraph *self, guint arc)
{
  return moats_contracted_graph_find(self, self->arcs[arc].head);
}

/* Returns the arc after `arc`; MOATS_NONE starts and ends a list. Unlinks arcs within the node. */
static inline guint
moats_contracted_graph_next_arc(MoatsContractedGraph *self, guint node, MoatsSide side, guint arc)
{
  MoatsArcList *list = &self->lists[node][side];
  guint *link = arc == MOATS_NONE ? &list->first : &self->arcs[arc].next[side];
  while (*link != MOATS_NONE &&
         moats_contracted_graph_tail(self, *link) == moats_contracted_graph_head(self, *link))
    *link = self->arcs[*link].next[side];
  if (*link == MOATS_NONE)
    list->last = arc;
  return *link;
}
