#include "engine/contracted-graph.h"

static const MoatsArcList no_arcs = { MOATS_NONE, MOATS_NONE };

static void
append(MoatsContractedGraph *self, guint node, MoatsSide side, MoatsArcList more)
{
  MoatsArcList *list = &self->lists[node][side];
  if (more.first == MOATS_NONE)
    return;
  if (list->first == MOATS_NONE)
    list->first = more.first;
  else
    self->arcs[list->last].next[side] = more.first;
  list->last = more.last;
}

static void
append_arc(MoatsContractedGraph *self, guint node, MoatsSide side, guint arc)
{
  self->arcs[arc].next[side] = MOATS_NONE;
  append(self, node, side, (MoatsArcList){ arc, arc });
}

void
moats_contracted_graph_init(MoatsContractedGraph *self, const MoatsInstance *instance)
{
  guint n_vertices = instance->vertices->len;
  self->leader = g_new(guint, n_vertices);
  self->sizes = g_new(MoatsNodeSize, n_vertices);
  self->lists = moats_new_large_array(n_vertices, sizeof *self->lists);
  self->arcs = moats_new_large_array(instance->arcs->len, sizeof(MoatsContractedArc));
  for (guint v = 0; v < n_vertices; v++) {
    self->leader[v] = v;
    self->sizes[v] = (MoatsNodeSize){ .n_vertices = 1 };
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
      self->lists[v][side] = no_arcs;
  }
}

void
moats_contracted_graph_add_arc(MoatsContractedGraph *self, guint arc, guint tail, guint head)
{
  self->arcs[arc] = (MoatsContractedArc){ .tail = tail, .head = head };
  append_arc(self, head, MOATS_SIDE_IN, arc);
  append_arc(self, tail, MOATS_SIDE_OUT, arc);
  self->sizes[head].n_in++;
  self->sizes[tail].n_out++;
}

void
moats_contracted_graph_clear(MoatsContractedGraph *self)
{
  g_free(self->leader);
  g_free(self->sizes);
  g_free(self->lists);
  g_free(self->arcs);
}

void
moats_contracted_graph_buy(MoatsContractedGraph *self, guint arc)
{
  append_arc(self, moats_contracted_graph_head(self, arc), MOATS_SIDE_BOUGHT_IN, arc);
  append_arc(self, moats_contracted_graph_tail(self, arc), MOATS_SIDE_BOUGHT_OUT, arc);
}

void
moats_contracted_graph_contract(MoatsContractedGraph *self, guint node, guint core)
{
  self->leader[node] = core;
  self->sizes[core].n_vertices += self->sizes[node].n_vertices;
  self->sizes[core].n_in += self->sizes[node].n_in;
  self->sizes[core].n_out += self->sizes[node].n_out;
  for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
    append(self, core, side, self->lists[node][side]);
}
