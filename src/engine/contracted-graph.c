#include "engine/contracted-graph.h"

#include <string.h>

/* An arc takes two places in the pool. The rest is for the lists of cores, since freeing very many
 * small lists would delay a cancellation. */
#define POOL_PLACES_PER_ARC 4

void
moats_contracted_graph_init(MoatsContractedGraph *self, const MoatsInstance *instance)
{
  self->n_vertices = instance->vertices->len;
  self->leader = g_new(guint, self->n_vertices);
  self->nodes = moats_new_large_array(self->n_vertices, sizeof(MoatsContractedNode));
  self->pool_capacity = POOL_PLACES_PER_ARC * (gsize)instance->arcs->len;
  self->pool = moats_new_large_array(self->pool_capacity + 1, sizeof(MoatsNeighbour));
  for (guint v = 0; v < self->n_vertices; v++) {
    self->leader[v] = v;
    self->nodes[v].n_vertices = 1;
  }
}

static MoatsNeighbours
new_list(MoatsContractedGraph *self, guint capacity)
{
  MoatsNeighbours list = { .items = self->pool + self->pool_length, .capacity = capacity };
  list.is_allocated = self->pool_length + capacity > self->pool_capacity;
  if (list.is_allocated)
    list.items = g_new(MoatsNeighbour, capacity);
  else
    self->pool_length += capacity;
  return list;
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
  for (guint v = 0; v < self->n_vertices; v++)
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
      self->nodes[v].sides[side] = new_list(self, self->nodes[v].sides[side].length);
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
  if (list->is_allocated)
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
concatenate(MoatsContractedGraph *self, MoatsNeighbours longer, MoatsNeighbours shorter)
{
  guint length = longer.length + shorter.length;
  if (length > longer.capacity) {
    MoatsNeighbours moved = new_list(self, length + length / 2);
    moved.length = longer.length;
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
    self->nodes[core].sides[side] =
        a.length >= b.length ? concatenate(self, a, b) : concatenate(self, b, a);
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
