#include "diagnosis/redundancy.h"

#include "engine/solve.h"
#include "model/checks.h"
#include "model/lecture.h"
#include "model/simple-graph.h"

GArray *
moats_find_parallel_arcs(const MoatsInstance *instance)
{
  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init_by_field(&leaving, instance->vertices->len, instance->arcs,
                            offsetof(MoatsArc, tail), NULL, NULL);
  g_autofree guint *cheapest_into = moats_new_unset(instance->vertices->len);
  GArray *found = moats_list_new();
  for (guint tail = 0; tail < instance->vertices->len; tail++) {
    MoatsSlice arcs = moats_index_get(&leaving, tail);
    for (guint i = 0; i < arcs.length; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, arcs.items[i]);
      guint *cheapest = &cheapest_into[arc->head];
      if (*cheapest == MOATS_NONE || moats_instance_arc(instance, *cheapest)->tail != tail ||
          arc->head == tail) {
        *cheapest = arcs.items[i];
      } else if (moats_number_compare(&arc->cost, &moats_instance_arc(instance, *cheapest)->cost) <
                 0) {
        moats_list_add(found, *cheapest);
        *cheapest = arcs.items[i];
      } else {
        moats_list_add(found, arcs.items[i]);
      }
    }
  }
  moats_list_sort(found);
  return found;
}

GArray *
moats_find_useless(const MoatsInstance *instance)
{
  g_autofree gboolean *reached = moats_mark_reachable(instance, TRUE, NULL, NULL);
  g_autofree gboolean *reaching = moats_mark_reachable(instance, FALSE, NULL, NULL);
  g_autoptr(MoatsSimpleGraph) graph = moats_simple_graph_new(instance);
  g_autofree guint *n_neighbours = g_new(guint, graph->n_vertices + 1);
  g_autofree gboolean *useless = g_new0(gboolean, graph->n_vertices + 1);
  GArray *found = moats_list_new();
  for (guint v = 0; v < graph->n_vertices; v++) {
    n_neighbours[v] = moats_index_get(&graph->ends, v).length;
    useless[v] = moats_instance_is_steiner(instance, v) &&
                 (!reached[v] || !reaching[v] || n_neighbours[v] < 2);
    if (useless[v])
      moats_list_add(found, v);
  }

  /* Removing these vertices may turn others into dead ends. */
  for (guint i = 0; i < found->len; i++) {
    MoatsSlice ends = moats_index_get(&graph->ends, moats_list_get(found, i));
    for (guint j = 0; j < ends.length; j++) {
      guint v = moats_simple_graph_across(graph, ends.items[j]);
      if (--n_neighbours[v] < 2 && !useless[v] && moats_instance_is_steiner(instance, v)) {
        useless[v] = TRUE;
        moats_list_add(found, v);
      }
    }
  }
  moats_list_sort(found);
  return found;
}

static gboolean
is_applied(const MoatsRun *run, const MoatsChoice *choice)
{
  if (choice->iteration < 1 || choice->iteration > run->iterations->len)
    return FALSE;
  guint bucket = moats_run_buying_bucket(run, choice->iteration);
  return moats_bucket_arc(bucket) == choice->arc &&
         moats_run_bucket_kind(run, bucket) == choice->bucket;
}

GArray *
moats_find_stale_choices(const MoatsInstance *instance, GCancellable *cancellable, GError **error)
{
  g_autoptr(GArray) found = moats_list_new();
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    if (moats_instance_count_choices(instance, algorithm) == 0)
      continue;
    g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, cancellable, error);
    if (run == NULL)
      return NULL;
    for (guint i = 0; i < instance->choices->len; i++) {
      const MoatsChoice *choice = &g_array_index(instance->choices, MoatsChoice, i);
      if (choice->algorithm == algorithm && !is_applied(run, choice))
        moats_list_add(found, i);
    }
  }
  moats_list_sort(found);
  return g_steal_pointer(&found);
}
