#include "model/checks.h"

#include "base/error.h"
#include "base/index.h"
#include "model/planarity.h"

#define MOST_NAMES_LISTED 100

static guint
tail_of(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->tail;
}

static guint
head_of(gconstpointer instance, guint arc)
{
  return moats_instance_arc(instance, arc)->head;
}

gboolean *
moats_mark_reachable(const MoatsInstance *instance, gboolean from_root, GCancellable *cancellable,
                     GError **error)
{
  g_auto(MoatsIndex) neighbours = { 0 };
  if (!moats_index_init_with_values(&neighbours, instance->vertices->len, instance->arcs->len,
                                    from_root ? tail_of : head_of, from_root ? head_of : tail_of,
                                    instance, cancellable, error))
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
    MoatsSlice next = moats_index_get(&neighbours, moats_list_get(queue, i));
    for (guint j = 0; j < next.length; j++) {
      if (!reached[next.items[j]])
        moats_list_add(queue, next.items[j]);
      reached[next.items[j]] = TRUE;
    }
  }
  return g_steal_pointer(&reached);
}

static GArray *
find_unreachable(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autofree gboolean *reached = moats_mark_reachable(instance, TRUE, cancellable, error);
  if (reached == NULL)
    return NULL;

  GArray *unreachable = moats_list_new();
  for (guint v = 0; v < instance->vertices->len; v++)
    if (!reached[v] && moats_instance_is_terminal(instance, v))
      moats_list_add(unreachable, v);
  return unreachable;
}

GArray *
moats_find_unreachable(const MoatsInstance *instance)
{
  return find_unreachable(instance, NULL, NULL);
}

GArray *
moats_find_loops(const MoatsInstance *instance)
{
  GArray *found = moats_list_new();
  for (guint a = 0; a < instance->arcs->len; a++)
    if (moats_instance_arc(instance, a)->tail == moats_instance_arc(instance, a)->head)
      moats_list_add(found, a);
  return found;
}

GArray *
moats_find_steiner_arcs(const MoatsInstance *instance)
{
  GArray *found = moats_list_new();
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    if (arc->tail != arc->head && moats_instance_is_steiner(instance, arc->tail) &&
        moats_instance_is_steiner(instance, arc->head))
      moats_list_add(found, a);
  }
  return found;
}

gboolean
moats_check_feasible(const MoatsInstance *instance, GError **error)
{
  return moats_check_feasible_full(instance, NULL, error);
}

gboolean
moats_check_feasible_full(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  if (instance->root == MOATS_NONE)
    return moats_fail(error, MOATS_ERROR_INFEASIBLE, "no root and no terminals are named");

  g_autoptr(GArray) unreachable = find_unreachable(instance, cancellable, error);
  if (unreachable == NULL || unreachable->len == 0)
    return unreachable != NULL;

  g_autoptr(GString) names = g_string_new(NULL);
  for (guint i = 0; i < MIN(unreachable->len, MOST_NAMES_LISTED); i++)
    g_string_append_printf(names, "%s%s", i > 0 ? ", " : "",
                           moats_instance_vertex(instance, moats_list_get(unreachable, i))->id);
  if (unreachable->len > MOST_NAMES_LISTED)
    g_string_append_printf(names, " and %u more", unreachable->len - MOST_NAMES_LISTED);
  return moats_fail(error, MOATS_ERROR_INFEASIBLE,
                    "infeasible: the root %s cannot reach %u terminal%s: %s",
                    moats_instance_vertex(instance, instance->root)->id, unreachable->len,
                    unreachable->len == 1 ? "" : "s", names->str);
}

MoatsClass
moats_classify(const MoatsInstance *instance)
{
  g_autoptr(GArray) steiner_arcs = moats_find_steiner_arcs(instance);
  return (MoatsClass){
    .planar = moats_is_planar(instance),
    .n_steiner_arcs = steiner_arcs->len,
    .first_steiner_arc = steiner_arcs->len > 0 ? moats_list_get(steiner_arcs, 0) : MOATS_NONE,
  };
}

gboolean
moats_is_steiner_tree(const MoatsInstance *instance, const GArray *arcs)
{
  guint n_vertices = instance->vertices->len;
  g_autofree guint *parents = moats_new_unset(n_vertices);
  for (guint i = 0; i < arcs->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
    if (arc->head == instance->root || parents[arc->head] != MOATS_NONE)
      return FALSE;
    parents[arc->head] = arc->tail;
  }
  /* A walk towards the root must end on a vertex that an earlier walk visited, or it is a cycle. */
  g_autofree guint *walked_from = moats_new_unset(n_vertices);
  walked_from[instance->root] = instance->root;
  for (guint start = 0; start < n_vertices; start++) {
    if (parents[start] == MOATS_NONE && !moats_instance_is_terminal(instance, start))
      continue;
    guint vertex = start;
    for (; vertex != MOATS_NONE && walked_from[vertex] == MOATS_NONE; vertex = parents[vertex])
      walked_from[vertex] = start;
    if (vertex == MOATS_NONE || walked_from[vertex] == start)
      return FALSE;
  }
  return TRUE;
}
