#include "model/simple-graph.h"

static guint
lower_end(gconstpointer instance, guint index)
{
  const MoatsArc *arc = moats_instance_arc(instance, index);
  return arc->tail == arc->head ? MOATS_NONE : MIN(arc->tail, arc->head);
}

static guint
vertex_at(gconstpointer graph, guint end)
{
  return ((const MoatsSimpleGraph *)graph)->vertex_at[end];
}

MoatsSimpleGraph *
moats_simple_graph_new(const MoatsInstance *instance)
{
  MoatsSimpleGraph *self = g_new0(MoatsSimpleGraph, 1);
  self->n_vertices = instance->vertices->len;
  self->vertex_at = g_new0(guint, 2 * (gsize)instance->arcs->len + 1);

  g_auto(MoatsIndex) by_lower_end = { 0 };
  moats_index_init(&by_lower_end, self->n_vertices, instance->arcs->len, lower_end, instance);
  g_autofree guint *last_joined_to = moats_new_unset(self->n_vertices);
  guint n_ends = 0;
  for (guint lower = 0; lower < self->n_vertices; lower++) {
    MoatsSlice arcs = moats_index_get(&by_lower_end, lower);
    for (guint i = 0; i < arcs.length; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, arcs.items[i]);
      guint upper = MAX(arc->tail, arc->head);
      if (last_joined_to[upper] == lower)
        continue;
      last_joined_to[upper] = lower;
      self->vertex_at[n_ends++] = lower;
      self->vertex_at[n_ends++] = upper;
    }
  }
  self->n_edges = n_ends / 2;
  moats_index_init(&self->ends, self->n_vertices, n_ends, vertex_at, self);
  return self;
}

void
moats_simple_graph_free(MoatsSimpleGraph *self)
{
  moats_index_clear(&self->ends);
  g_free(self->vertex_at);
  g_free(self);
}
