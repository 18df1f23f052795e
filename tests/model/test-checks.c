/* Tests of feasibility, quasi-bipartiteness and planarity. */
#include "base/error.h"
#include "model/checks.h"
#include "model/generate.h"
#include "model/planarity.h"
#include "support/assertions.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define N_RANDOM 1000U

static char *
explain_infeasible(const MoatsInstance *instance)
{
  g_autoptr(GError) error = NULL;
  g_assert_false(moats_check_feasible(instance, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INFEASIBLE);
  return g_strdup(error->message);
}

static void
test_unreachable_terminals(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b c", "r a 1, b a 1, b c 1, s a 1");
  moats_assert_text(explain_infeasible(instance),
                    "infeasible: the root r cannot reach 2 terminals: b, c");
  moats_test_join(instance, instance->root, moats_instance_find_vertex(instance, "c"));
  moats_assert_text(explain_infeasible(instance),
                    "infeasible: the root r cannot reach 1 terminal: b");
  moats_test_join(instance, instance->root, moats_instance_find_vertex(instance, "b"));
  g_assert_true(moats_check_feasible(instance, NULL));
}

static void
test_many_unreachable(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(151);
  for (guint v = 1; v < instance->vertices->len; v++)
    moats_instance_vertex(instance, v)->terminal = TRUE;
  g_autofree char *message = explain_infeasible(instance);
  g_assert_true(g_str_has_suffix(message, "v99, v100 and 50 more"));
}

static void
test_no_root(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  moats_assert_text(explain_infeasible(instance), "no root and no terminals are named");
  g_assert_true(moats_is_planar(instance));
}

static void
test_steiner_arcs(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a", "r s 1, s s 1, s a 1, a t 1");
  MoatsClass class = moats_classify(instance);
  g_assert_true(moats_class_is_covered(&class));

  guint s = moats_instance_find_vertex(instance, "s");
  guint t = moats_instance_find_vertex(instance, "t");
  moats_test_join(instance, s, t);
  moats_test_join(instance, t, s);
  class = moats_classify(instance);
  g_assert_false(moats_class_is_covered(&class));
  g_assert_cmpuint(class.n_steiner_arcs, ==, 2);
  g_assert_cmpuint(class.first_steiner_arc, ==, 4);
}

/* Edges are pairs of digits. Each comes with a reverse arc, a parallel arc and a loop, all of which
 * would break libplanarity. */
static gboolean
is_planar_without(const char *edges, guint left_out)
{
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(10);
  g_auto(GStrv) pairs = g_strsplit(edges, " ", -1);
  for (guint i = 0; pairs[i] != NULL; i++) {
    if (i == left_out)
      continue;
    guint u = g_ascii_digit_value(pairs[i][0]), v = g_ascii_digit_value(pairs[i][1]);
    moats_test_join(instance, u, v);
    moats_test_join(instance, v, u);
    moats_test_join(instance, u, v);
    moats_test_join(instance, u, u);
  }
  return moats_is_planar(instance);
}

static void
test_barely_not_planar(gconstpointer edges)
{
  g_assert_false(is_planar_without(edges, MOATS_NONE));
  for (guint left_out = 0; 3 * left_out < strlen(edges); left_out++)
    g_assert_true(is_planar_without(edges, left_out));
}

static void
test_complete_graphs(void)
{
  for (guint n = 1; n <= 12; n++) {
    g_autoptr(MoatsInstance) instance = moats_test_bare_instance(n);
    for (guint pair = 0; pair < n * n; pair++)
      moats_test_join(instance, pair / n, pair % n);
    g_assert_cmpint(moats_is_planar(instance), ==, n < 5);
  }
}

static void
test_spoiled_grid(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_grid(100 * 100, 1);
  g_assert_true(moats_is_planar(instance));
  moats_test_join(instance, 10 * 100 + 10, 90 * 100 + 90);
  MoatsClass class = moats_classify(instance);
  g_assert_false(class.planar);
  g_assert_false(moats_class_is_covered(&class));
}

/* The verdict alone is found in another numbering of the vertices than the obstruction. */
static void
test_verdict_and_obstruction(void)
{
  guint n_planar = 0;
  for (guint32 seed = 0; seed < N_RANDOM; seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_random_instance(seed, 30);
    g_array_set_size(instance->arcs, instance->arcs->len / (1 + seed % 2));
    g_autoptr(GArray) obstruction = moats_find_kuratowski(instance);
    g_assert_cmpint(moats_is_planar(instance), ==, obstruction->len == 0);
    n_planar += obstruction->len == 0;
  }
  g_assert_cmpuint(MIN(n_planar, N_RANDOM - n_planar), >, N_RANDOM / 10);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/checks/unreachable-terminals", test_unreachable_terminals);
  g_test_add_func("/checks/many-unreachable", test_many_unreachable);
  g_test_add_func("/checks/no-root", test_no_root);
  g_test_add_func("/checks/steiner-arcs", test_steiner_arcs);
  g_test_add_data_func("/planarity/k5", "01 02 03 04 12 13 14 23 24 34", test_barely_not_planar);
  g_test_add_data_func("/planarity/k33", "03 04 05 13 14 15 23 24 25", test_barely_not_planar);
  g_test_add_data_func("/planarity/subdivided-k33", "06 67 73 04 05 13 18 84 15 23 24 29 95",
                       test_barely_not_planar);
  g_test_add_func("/planarity/complete-graphs", test_complete_graphs);
  g_test_add_func("/planarity/spoiled-grid", test_spoiled_grid);
  g_test_add_func("/planarity/verdict-and-obstruction", test_verdict_and_obstruction);
  return g_test_run();
}
