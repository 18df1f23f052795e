#include "diagnosis/crossings.h"

#include "base/box-tree.h"
#include "diagnosis/sweep.h"

typedef struct {
  const MoatsInstance *instance;
  const MoatsSimpleGraph *graph;
  const MoatsSegment *segments;
  const gboolean *suspect; /* by edge */
  gboolean *at_fault;      /* by edge */
  gboolean *passed;        /* by vertex */
  MoatsBoxTree *tree;      /* the edges, and after them the vertices */
  GArray *near;
} Search;

static MoatsBoxTree *
index_by_place(const Search *self)
{
  guint n_edges = self->graph->n_edges, n_boxes = n_edges + self->graph->n_vertices;
  g_autofree MoatsBox *boxes = g_new(MoatsBox, n_boxes);
  for (guint i = 0; i < n_boxes; i++)
    boxes[i] =
        i < n_edges
            ? moats_segment_box(&self->segments[i])
            : moats_box_around(moats_instance_vertex(self->instance, i - n_edges)->position, 0, 0);
  return moats_box_tree_new(boxes, n_boxes);
}

/* Returns the number of edges that a suspect edge meets, leaving out the suspects before it. */
static guint
examine(Search *self, guint edge)
{
  if (self->tree == NULL)
    self->tree = index_by_place(self);
  const MoatsSegment *segment = &self->segments[edge];
  moats_box_tree_search(self->tree, moats_segment_box(segment), G_MAXUINT, self->near);
  guint n_met = 0;
  for (guint i = 0; i < self->near->len; i++) {
    guint item = moats_list_get(self->near, i);
    if (item >= self->graph->n_edges) {
      guint vertex = item - self->graph->n_edges;
      if (moats_segment_passes(segment, moats_instance_vertex(self->instance, vertex)->position))
        self->at_fault[edge] = self->passed[vertex] = TRUE;
    } else if ((item > edge || !self->suspect[item]) &&
               moats_segments_meet(segment, &self->segments[item])) {
      self->at_fault[edge] = self->at_fault[item] = TRUE;
      n_met++;
    }
  }
  return n_met;
}

static GArray *
list_arcs_at_fault(const Search *self)
{
  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init_by_field(&leaving, self->instance->vertices->len, self->instance->arcs,
                            offsetof(MoatsArc, tail), NULL, NULL);
  g_autofree guint *at_fault_with = moats_new_unset(self->graph->n_vertices);
  GArray *found = moats_list_new();
  for (guint tail = 0; tail < self->graph->n_vertices; tail++) {
    MoatsSlice ends = moats_index_get(&self->graph->ends, tail);
    for (guint i = 0; i < ends.length; i++)
      if (self->at_fault[ends.items[i] / 2])
        at_fault_with[moats_simple_graph_across(self->graph, ends.items[i])] = tail;
    MoatsSlice arcs = moats_index_get(&leaving, tail);
    for (guint i = 0; i < arcs.length; i++)
      if (at_fault_with[moats_instance_arc(self->instance, arcs.items[i])->head] == tail)
        moats_list_add(found, arcs.items[i]);
  }
  moats_list_sort(found);
  return found;
}

gboolean
moats_find_crossings(const MoatsInstance *instance, guint64 most_pairs, MoatsCrossings *result,
                     GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsSimpleGraph) graph = moats_simple_graph_new(instance);
  g_autofree MoatsSegment *segments = g_new(MoatsSegment, graph->n_edges + 1);
  for (guint end = 0; end < 2 * graph->n_edges; end += 2)
    segments[end / 2] =
        moats_segment_between(instance, graph->vertex_at[end], graph->vertex_at[end + 1]);
  g_autofree gboolean *suspect = moats_sweep_for_suspects(instance, graph, segments, cancellable);
  if (suspect == NULL)
    return !g_cancellable_set_error_if_cancelled(cancellable, error);

  g_autofree gboolean *at_fault = g_new0(gboolean, graph->n_edges + 1);
  g_autofree gboolean *passed = g_new0(gboolean, graph->n_vertices + 1);
  g_autoptr(GArray) near = moats_list_new();
  Search search = { instance, graph, segments, suspect, at_fault, passed, NULL, near };
  guint64 n_pairs = 0;
  for (guint edge = 0; edge < graph->n_edges && n_pairs <= most_pairs; edge++)
    if (suspect[edge] && !g_cancellable_is_cancelled(cancellable))
      n_pairs += examine(&search, edge);
  g_clear_pointer(&search.tree, moats_box_tree_free);
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;

  *result = (MoatsCrossings){ MIN(n_pairs, most_pairs), n_pairs <= most_pairs, moats_list_new(),
                              list_arcs_at_fault(&search) };
  for (guint v = 0; v < graph->n_vertices; v++)
    if (passed[v])
      moats_list_add(result->vertices, v);
  return TRUE;
}

void
moats_crossings_clear(MoatsCrossings *self)
{
  g_clear_pointer(&self->vertices, g_array_unref);
  g_clear_pointer(&self->arcs, g_array_unref);
}
