#include <gmp.h>
#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

#include "measure.h"

extern "C" {
#include "lemon.h"
}

using Graph = lemon::SmartDigraph;

double
bench_time_lemon(const MoatsInstance *instance)
{
  Graph graph;
  Graph::ArcMap<int> costs(graph);
  Graph::ArcMap<bool> chosen(graph);
  for (guint v = 0; v < instance->vertices->len; v++)
    graph.addNode();
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    costs[graph.addArc(Graph::nodeFromId((int)arc->tail), Graph::nodeFromId((int)arc->head))] =
        (int)moats_number_to_double(&arc->cost);
  }
  double start = bench_seconds();
  lemon::minCostArborescence(graph, costs, Graph::nodeFromId((int)instance->root), chosen);
  double seconds = bench_seconds() - start;

  /* LEMON is silent about vertices that the root does not reach, and spends no time on them. */
  guint n_chosen = 0;
  for (int a = 0; a < graph.arcNum(); a++)
    n_chosen += chosen[Graph::arcFromId(a)] ? 1 : 0;
  g_assert_cmpuint(n_chosen, ==, instance->vertices->len - 1);
  return seconds;
}
