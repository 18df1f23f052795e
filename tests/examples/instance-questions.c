#include <stdlib.h>

#include "engine/solve.h"
#include "engine/state.h"
#include "examples/facts.h"
#include "model/checks.h"
#include "model/generate.h"

#define MOST_ARCS_TRIED 16U

/* Returns, by vertex, whether a path of one or more of `arcs` leads there from `source`. */
static gboolean *
find_reached(const MoatsInstance *instance, const GArray *arcs, guint source)
{
  gboolean *reached = g_new0(gboolean, instance->vertices->len);
  for (guint round = 0; round < instance->vertices->len; round++)
    for (guint i = 0; i < arcs->len; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(arcs, i));
      reached[arc->head] |= arc->tail == source || reached[arc->tail];
    }
  return reached;
}

static gboolean
is_feasible(const MoatsInstance *instance, const GArray *arcs)
{
  g_autofree gboolean *reached = find_reached(instance, arcs, instance->root);
  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v) && !reached[v])
      return FALSE;
  return TRUE;
}

/* The result is exact, since the examples that are searched have small whole costs. */
static double
cost_of(const MoatsInstance *instance, guint arc)
{
  return moats_number_to_double(&moats_instance_arc(instance, arc)->cost);
}

/* Lists the arcs of cost 0, and of the others those whose bit is set. */
static GArray *
list_subset(const MoatsInstance *instance, guint bits, double *cost)
{
  GArray *arcs = moats_list_new();
  *cost = 0;
  for (guint a = 0; a < instance->arcs->len; a++) {
    gboolean gratis = cost_of(instance, a) == 0;
    if (gratis || bits % 2 == 1) {
      moats_list_add(arcs, a);
      *cost += cost_of(instance, a);
    }
    bits /= gratis ? 1 : 2;
  }
  return arcs;
}

/* Tries every set of arcs. */
static GArray *
find_best_tree(const MoatsInstance *instance)
{
  guint n_dear = 0;
  for (guint a = 0; a < instance->arcs->len; a++)
    n_dear += cost_of(instance, a) > 0;
  g_assert_cmpuint(n_dear, <=, MOST_ARCS_TRIED);
  guint best = 0;
  double least = INFINITY, cost;
  for (guint bits = 0; bits < 1U << n_dear; bits++) {
    g_autoptr(GArray) arcs = list_subset(instance, bits, &cost);
    if (cost < least && is_feasible(instance, arcs)) {
      least = cost;
      best = bits;
    }
  }
  return list_subset(instance, best, &cost);
}

static void
best_tree(Query *query)
{
  g_autoptr(GArray) arcs = find_best_tree(query->instance);
  say_arcs(query, arcs);
}

static void
optimum(Query *query)
{
  g_autoptr(GArray) arcs = find_best_tree(query->instance);
  say_price(query, arcs);
}

static GArray *
list_without(const GArray *arcs, guint unwanted)
{
  GArray *rest = moats_list_new();
  for (guint i = 0; i < arcs->len; i++)
    if (moats_list_get(arcs, i) != unwanted)
      moats_list_add(rest, moats_list_get(arcs, i));
  return rest;
}

/* Says what would be left if arcs were tested in the order of purchase. */
static void
forward_delete(Query *query)
{
  g_autoptr(GArray) arcs = list_held(query->run, query->run->iterations->len);
  g_autoptr(GArray) dropped = moats_list_new();
  for (guint i = 1; i <= query->run->iterations->len; i++) {
    guint arc = moats_run_iteration(query->run, i)->arc;
    g_autoptr(GArray) rest = list_without(arcs, arc);
    if (!is_feasible(query->instance, rest))
      continue;
    moats_list_add(dropped, arc);
    g_array_unref(arcs);
    arcs = g_steal_pointer(&rest);
  }
  say_price(query, arcs);
  say(query, "without");
  say_arcs(query, dropped);
}

/* Names the arcs of cost 1 without which the root could not reach one of the subjects. */
static void
forced_on_way_to(Query *query)
{
  g_autoptr(GArray) targets = subject_vertices(query);
  g_autoptr(GArray) all = moats_list_new();
  for (guint a = 0; a < query->instance->arcs->len; a++)
    moats_list_add(all, a);
  for (guint a = 0; a < all->len; a++) {
    g_autoptr(GArray) rest = list_without(all, a);
    g_autofree gboolean *reached = find_reached(query->instance, rest, query->instance->root);
    for (guint i = 0; i < targets->len; i++)
      if (cost_of(query->instance, a) == 1 && !reached[moats_list_get(targets, i)])
        say_arc(query, a);
  }
}

/* The paths use only the arcs that are bought and not deleted at this step. */
static void
reached_from(Query *query)
{
  g_autoptr(GArray) arcs = list_held(query->run, query->step);
  g_autofree gboolean *reached = find_reached(query->instance, arcs, subject_vertex(query));
  for (guint v = 0; v < query->instance->vertices->len; v++)
    if (reached[v])
      say_vertex(query, v);
}

static void
heads_of(Query *query)
{
  MoatsSlice arcs = moats_index_get(&query->run->leaving, subject_vertex(query));
  for (guint i = 0; i < arcs.length; i++)
    say_vertex(query, moats_instance_arc(query->instance, arcs.items[i])->head);
}

static void
cheapest_entering(Query *query)
{
  g_autoptr(GArray) heads = subject_vertices(query);
  for (guint i = 0; i < heads->len; i++) {
    MoatsSlice arcs = moats_index_get(&query->run->entering, moats_list_get(heads, i));
    guint best = arcs.items[0];
    for (guint j = 1; j < arcs.length; j++)
      if (cost_of(query->instance, arcs.items[j]) < cost_of(query->instance, best))
        best = arcs.items[j];
    say_arc(query, best);
  }
}

/* Gives the distance from each member of the first moat to its terminal, by Bellman and Ford. */
static void
distances_of_members(Query *query)
{
  guint n_vertices = query->instance->vertices->len;
  g_autofree double *distances = g_new(double, n_vertices);
  for (guint v = 0; v < n_vertices; v++)
    distances[v] = v == moats_run_moat(query->run, 0)->terminal ? 0 : INFINITY;
  for (guint round = 0; round < n_vertices; round++)
    for (guint a = 0; a < query->instance->arcs->len; a++) {
      const MoatsArc *arc = moats_instance_arc(query->instance, a);
      distances[arc->tail] =
          fmin(distances[arc->tail], cost_of(query->instance, a) + distances[arc->head]);
    }
  MoatsSlice joins = moats_state_members(query->run, query->step, 0);
  for (guint i = 0; i < joins.length; i++) {
    guint member = moats_run_join(query->run, joins.items[i])->vertex;
    say_next(query, ",");
    say_vertex(query, member);
    say_count(query, (guint)distances[member]);
  }
}

static void
price(Query *query)
{
  g_autoptr(GArray) arcs = subject_arcs(query);
  say_price(query, arcs);
}

static void
vertex_count(Query *query)
{
  say_count(query, query->instance->vertices->len);
}

static void
terminal_count(Query *query)
{
  say_count(query, moats_instance_count_terminals(query->instance));
}

static void
steiner_vertices(Query *query)
{
  for (guint v = 0; v < query->instance->vertices->len; v++)
    if (moats_instance_is_steiner(query->instance, v))
      say_vertex(query, v);
}

static void
graph_class(Query *query)
{
  MoatsClass class = moats_classify(query->instance);
  say(query, class.n_steiner_arcs == 0 ? "quasi-bipartite," : "not quasi-bipartite,");
  say(query, class.planar ? "planar" : "not planar");
}

static void
same_tree_as_standard(Query *query)
{
  g_autoptr(MoatsRun) other = moats_run_new(query->instance, MOATS_ALGORITHM_STANDARD, NULL, NULL);
  gboolean same = TRUE;
  for (guint a = 0; a < query->instance->arcs->len; a++)
    same &= moats_state_has_arc(other, moats_run_last_step(other), a) ==
            moats_state_has_arc(query->run, moats_run_last_step(query->run), a);
  say(query, same ? "yes" : "no");
}

/* The answer is about the bad example with the given k. */
static void
cost_and_dual_for_k(Query *query)
{
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(
      (guint)strtoul(query->subject, NULL, 10), &query->instance->epsilon);
  g_autoptr(MoatsRun) run = moats_run_new(instance, query->run->algorithm, NULL, NULL);
  say_number(query, &run->cost);
  say_next(query, ",");
  say_number(query, &run->dual);
}

static void
say_ratio(Query *query, const MoatsRun *run)
{
  g_auto(MoatsNumber) quotient = { 0 };
  moats_rational_divide(&quotient.value, &run->cost.value, &run->dual.value);
  say_number(query, &quotient);
}

static void
ratio(Query *query)
{
  say_ratio(query, query->run);
}

static guint
add_numbered(MoatsInstance *instance, gboolean terminal)
{
  g_autofree char *id = g_strdup_printf("%u", instance->vertices->len);
  return moats_instance_add_vertex(instance, id, terminal);
}

/* The answer is about f Steiner vertices that share f terminals and own one each. */
static void
ratio_for_f(Query *query)
{
  guint f = (guint)strtoul(query->subject, NULL, 10);
  MoatsNumber zero = moats_number_whole(0), one = moats_number_whole(1);
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  for (guint shared = 0; shared < f; shared++)
    add_numbered(instance, TRUE);
  moats_instance_set_root(instance, add_numbered(instance, FALSE));
  for (guint i = 0; i < f; i++) {
    guint set = add_numbered(instance, FALSE);
    moats_instance_add_arc(instance, set, add_numbered(instance, TRUE), &zero);
    for (guint shared = 0; shared < f; shared++)
      moats_instance_add_arc(instance, set, shared, &zero);
    moats_instance_add_arc(instance, instance->root, set, &one);
  }
  g_autoptr(MoatsRun) run = moats_run_new(instance, query->run->algorithm, NULL, NULL);
  say_ratio(query, run);
}

const Question instance_questions[] = {
  QUESTION(best_tree),
  QUESTION(cheapest_entering),
  QUESTION(cost_and_dual_for_k),
  QUESTION(distances_of_members),
  QUESTION(forced_on_way_to),
  QUESTION(forward_delete),
  QUESTION(graph_class),
  QUESTION(heads_of),
  QUESTION(optimum),
  QUESTION(price),
  QUESTION(ratio),
  QUESTION(ratio_for_f),
  QUESTION(reached_from),
  QUESTION(same_tree_as_standard),
  QUESTION(steiner_vertices),
  QUESTION(terminal_count),
  QUESTION(vertex_count),
  { NULL, NULL },
};
