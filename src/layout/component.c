#include "layout/component.h"

static void
clear_component(gpointer data)
{
  MoatsComponent *self = data;
  g_free(self->originals);
  moats_index_clear(&self->neighbours);
  g_free(self->points);
}

/* Writes each vertex's place in its component to `numbers`, where MOATS_NONE means not yet seen. */
static MoatsComponent
explore(const MoatsSimpleGraph *graph, guint start, guint *numbers)
{
  g_autoptr(GArray) originals = moats_list_new();
  g_autoptr(GArray) starts = moats_list_new();
  g_autoptr(GArray) neighbours = g_array_sized_new(FALSE, FALSE, sizeof(guint), 1);
  numbers[start] = 0;
  moats_list_add(originals, start);
  for (guint v = 0; v < originals->len; v++) {
    moats_list_add(starts, neighbours->len);
    MoatsSlice ends = moats_index_get(&graph->ends, moats_list_get(originals, v));
    for (guint i = 0; i < ends.length; i++) {
      guint neighbour = moats_simple_graph_across(graph, ends.items[i]);
      if (numbers[neighbour] == MOATS_NONE) {
        numbers[neighbour] = originals->len;
        moats_list_add(originals, neighbour);
      }
      moats_list_add(neighbours, numbers[neighbour]);
    }
  }
  moats_list_add(starts, neighbours->len);

  guint n_vertices = originals->len;
  return (MoatsComponent){
    .n_vertices = n_vertices,
    .originals = g_array_steal(originals, NULL),
    .neighbours = { g_array_steal(starts, NULL), g_array_steal(neighbours, NULL) },
    .points = g_new0(MoatsPoint, n_vertices),
  };
}

GArray *
moats_find_components(const MoatsInstance *instance)
{
  g_autoptr(MoatsSimpleGraph) graph = moats_simple_graph_new(instance);
  g_autofree guint *numbers = moats_new_unset(graph->n_vertices);
  GArray *components = g_array_new(FALSE, FALSE, sizeof(MoatsComponent));
  g_array_set_clear_func(components, clear_component);

  guint first = instance->root != MOATS_NONE ? instance->root : 0;
  for (guint i = 0; i < graph->n_vertices; i++) {
    guint start = (first + i) % graph->n_vertices;
    if (numbers[start] != MOATS_NONE)
      continue;
    MoatsComponent component = explore(graph, start, numbers);
    g_array_append_val(components, component);
  }
  return components;
}

void
moats_component_count_hops(const MoatsComponent *self, guint source, guint *hops)
{
  for (guint v = 0; v < self->n_vertices; v++)
    hops[v] = MOATS_NONE;
  g_autofree guint *queue = g_new(guint, self->n_vertices);
  guint n_queued = 0;
  queue[n_queued++] = source;
  hops[source] = 0;
  for (guint next = 0; next < n_queued; next++) {
    MoatsSlice neighbours = moats_index_get(&self->neighbours, queue[next]);
    for (guint i = 0; i < neighbours.length; i++) {
      if (hops[neighbours.items[i]] != MOATS_NONE)
        continue;
      hops[neighbours.items[i]] = hops[queue[next]] + 1;
      queue[n_queued++] = neighbours.items[i];
    }
  }
}

GArray *
moats_component_list_edges(const MoatsComponent *self)
{
  GArray *edges = g_array_new(FALSE, FALSE, sizeof(MoatsEdge));
  for (guint v = 0; v < self->n_vertices; v++) {
    MoatsSlice ends = moats_index_get(&self->neighbours, v);
    for (guint i = 0; i < ends.length; i++)
      if (v < ends.items[i])
        g_array_append_vals(edges, &(MoatsEdge){ v, ends.items[i] }, 1);
  }
  return edges;
}

MoatsBox
moats_component_box(const MoatsComponent *self)
{
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint v = 0; v < self->n_vertices; v++)
    box = moats_box_include(box, self->points[v]);
  return box;
}

MoatsPoint
moats_component_mean(const MoatsComponent *self)
{
  MoatsPoint mean = { 0, 0 };
  for (guint v = 0; v < self->n_vertices; v++)
    mean = moats_point_step(mean, self->points[v], 1.0 / self->n_vertices);
  return mean;
}
