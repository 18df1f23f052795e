#include "engine/contracted-graph.h"

#include <string.h>

void
moats_contracted_graph_init(MoatsContractedGraph *self, const MoatsInstance *instance)
{
  self->n_vertices = instance->vertices->len;
  self->leader = g_new(guint, self->n_vertices);
  self->nodes = moats_new_large_array(self->n_vertices, sizeof(MoatsContractedNode));
  self->pool = moats_new_large_array(2 * (gsize)instance->arcs->len + 1, sizeof(MoatsNeighbour));
  for (guint v = 0; v < self->n_vertices; v++) {
    self->leader[v] = v;
    self->nodes[v].n_vertices = 1;
  }
}

/* Gives each list as much of the pool as its length says, and empties it. */
static void
divide_pool(MoatsContractedGraph *self)
{
  MoatsNeighbour *unused = self->pool;
  for (guint v = 0; v < self->n_vertices; v++) {
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++) {
      MoatsNeighbours *list = &self->nodes[v].sides[side];
      list->items = unused;
      unused += list->length;
      list->length = 0;
    }
  }
}

gboolean
moats_contracted_graph_add_arcs(MoatsContractedGraph *self, const MoatsInstance *instance,
                                GCancellable *cancellable, GError **error)
{
  guint n_arcs = instance->arcs->len;
  for (guint a = 0; a < n_arcs; a++) {
    if (moats_is_cancelled_at(a, cancellable, error))
      return FALSE;
    self->nodes[moats_instance_arc(instance, a)->head].sides[MOATS_SIDE_IN].length++;
    self->nodes[moats_instance_arc(instance, a)->tail].sides[MOATS_SIDE_OUT].length++;
  }
  divide_pool(self);
  for (guint a = 0; a < n_arcs; a++) {
    if (moats_is_cancelled_at(a, cancellable, error))
      return FALSE;
    const MoatsArc *arc = moats_instance_arc(instance, a);
    MoatsNeighbours *in = &self->nodes[arc->head].sides[MOATS_SIDE_IN];
    MoatsNeighbours *out = &self->nodes[arc->tail].sides[MOATS_SIDE_OUT];
    in->items[in->length++] = (MoatsNeighbour){ a, arc->tail };
    out->items[out->length++] = (MoatsNeighbour){ a, arc->head };
  }
  return TRUE;
}

static void
clear_list(MoatsNeighbours *list)
{
  if (list->capacity > 0)
    g_free(list->items);
  *list = (MoatsNeighbours){ 0 };
}

void
moats_contracted_graph_clear(MoatsContractedGraph *self)
{
  for (guint v = 0; v < self->n_vertices; v++)
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
      clear_list(&self->nodes[v].sides[side]);
  g_free(self->leader);
  g_free(self->nodes);
  g_free(self->pool);
}

/* Returns one list with the items of both, which it takes over. */
static MoatsNeighbours
concatenate(MoatsNeighbours longer, MoatsNeighbours shorter)
{
  guint length = longer.length + shorter.length;
  if (shorter.length > 0 && length > longer.capacity) {
    MoatsNeighbours moved = { g_new(MoatsNeighbour, 2 * (gsize)length), longer.length, 2 * length };
    memcpy(moved.items, longer.items, longer.length * sizeof(MoatsNeighbour));
    clear_list(&longer);
    longer = moved;
  }
  for (guint i = 0; i < shorter.length; i++)
    longer.items[longer.length++] = shorter.items[i];
  clear_list(&shorter);
  return longer;
}

void
moats_contracted_graph_contract(MoatsContractedGraph *self, guint node, guint core)
{
  self->leader[node] = core;
  self->nodes[core].n_vertices += self->nodes[node].n_vertices;
  for (MoatsSide side = 0; side < MOATS_N_SIDES; side++) {
    MoatsNeighbours a = self->nodes[core].sides[side], b = self->nodes[node].sides[side];
    self->nodes[core].sides[side] = a.length >= b.length ? concatenate(a, b) : concatenate(b, a);
  }
  self->nodes[node] = (MoatsContractedNode){ 0 };
}

const MoatsNeighbours *
moats_contracted_graph_get_neighbours(MoatsContractedGraph *self, guint node, MoatsSide side)
{
  MoatsNeighbours *list = &self->nodes[node].sides[side];
  if (self->nodes[node].n_vertices == 1)
    return list;
  guint n_kept = 0;
  for (guint i = 0; i < list->length; i++) {
    MoatsNeighbour next = list->items[i];
    next.vertex = moats_contracted_graph_find(self, next.vertex);
    list->items[n_kept] = next;
    n_kept += next.vertex != node;
  }
  list->length = n_kept;
  return list;
}
