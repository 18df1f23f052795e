#include "formats/dot/dot-strict.h"

#include "base/hash-index.h"
#include "base/list.h"

static guint64
pack_ends(const MoatsAttrEdge *edge)
{
  gboolean swap = !edge->directed && edge->tail > edge->head;
  return swap ? (guint64)edge->head << 32 | edge->tail : (guint64)edge->tail << 32 | edge->head;
}

gboolean
moats_dot_merge_repeats(MoatsAttrGraph *graph, const GArray *changes, GError **error)
{
  g_auto(MoatsHashIndex) kept = { 0 };
  guint n_kept = 0;
  for (guint e = 0; e < graph->edges->len; e++) {
    MoatsAttrEdge edge = *moats_attr_graph_edge(graph, e);
    guint first = moats_hash_index_find(&kept, pack_ends(&edge), NULL, NULL);
    graph->builder->reading->line = edge.line;
    if (first == MOATS_NONE) {
      moats_hash_index_add(&kept, pack_ends(&edge), n_kept);
      *moats_attr_graph_edge(graph, n_kept++) = edge;
    } else if (!moats_attr_graph_set_all(graph, &moats_attr_graph_edge(graph, first)->attributes,
                                         moats_list_get(changes, e), error)) {
      return FALSE;
    }
  }
  g_array_set_size(graph->edges, n_kept);
  return TRUE;
}
