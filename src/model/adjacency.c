#include "model/adjacency.h"

gboolean *
moats_mark_reachable(const MoatsInstance *instance, gboolean from_root, GCancellable *cancellable,
                     GError **error)
{
  g_auto(MoatsIndex) index = { 0 };
  gsize near_end = from_root ? offsetof(MoatsArc, tail) : offsetof(MoatsArc, head);
  if (!moats_index_init_by_field(&index, instance->vertices->len, instance->arcs, near_end,
                                 cancellable, error))
    return NULL;

  g_autofree gboolean *reached = g_new0(gboolean, instance->vertices->len + 1);
  g_autoptr(GArray) queue = moats_list_new();
  for (guint v = 0; v < instance->vertices->len; v++) {
    gboolean is_start = from_root ? v == instance->root : moats_instance_is_terminal(instance, v);
    reached[v] = is_start || v == instance->root;
    if (is_start)
      moats_list_add(queue, v);
  }
  for (guint i = 0; i < queue->len; i++) {
    if (moats_is_cancelled_at(i, cancellable, error))
      return NULL;
    MoatsSlice arcs = moats_index_get(&index, moats_list_get(queue, i));
    for (guint j = 0; j < arcs.length; j++) {
      const MoatsArc *arc = moats_instance_arc(instance, arcs.items[j]);
      guint next = from_root ? arc->head : arc->tail;
      if (!reached[next])
        moats_list_add(queue, next);
      reached[next] = TRUE;
    }
  }
  return g_steal_pointer(&reached);
}
