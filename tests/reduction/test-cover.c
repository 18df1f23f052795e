/* Tests of the cover that the optimal tree gives, against a trial of every set of vertices. */
#include "examples/catalogue.h"
#include "model/checks.h"
#include "model/generate.h"
#include "reduction/cover-search.h"
#include "support/interruption.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define N_SEEDS 150U
#define PLENTY_OF_SECONDS 60.0

typedef guint32 Set;

static gboolean
has(Set set, guint vertex)
{
  return (set >> vertex & 1U) != 0;
}

static gboolean
covers(const MoatsInstance *graph, Set set)
{
  for (guint a = 0; a < graph->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(graph, a);
    if (arc->tail != arc->head && !has(set, arc->tail) && !has(set, arc->head))
      return FALSE;
  }
  return TRUE;
}

static gboolean
is_connected_cover(const MoatsInstance *graph, Set set)
{
  if (!covers(graph, set))
    return FALSE;
  Set reached = set & -set;
  for (Set before = 0; before != reached;) {
    before = reached;
    for (guint a = 0; a < graph->arcs->len; a++) {
      const MoatsArc *arc = moats_instance_arc(graph, a);
      Set ends = 1U << arc->tail | 1U << arc->head;
      reached |= (ends & reached) != 0 ? ends & set : 0;
    }
  }
  return reached == set;
}

/* Returns MOATS_NONE if no set will do. */
static guint
find_least(const MoatsInstance *graph, gboolean (*will_do)(const MoatsInstance *, Set))
{
  guint least = MOATS_NONE;
  for (Set set = 0; set < 1U << graph->vertices->len; set++)
    if ((guint)__builtin_popcount(set) < least && will_do(graph, set))
      least = (guint)__builtin_popcount(set);
  return least;
}

static void
wait_for_end(MoatsCoverSearch *search, MoatsCoverReport *report)
{
  do {
    g_usleep(200);
    moats_cover_search_poll(search, report);
  } while (report->state == MOATS_COVER_SEARCHING);
}

static void
check_cover(const MoatsInstance *graph, const MoatsReduction *reduction, guint least)
{
  g_autoptr(MoatsCoverSearch) search = moats_cover_search_new(reduction);
  g_auto(MoatsCoverReport) report = { 0 };
  moats_cover_search_start(search, PLENTY_OF_SECONDS);
  wait_for_end(search, &report);
  g_assert_cmpint(report.state, ==, MOATS_COVER_OPTIMAL);

  Set set = 0;
  for (guint v = 0; v < reduction->n_vertices; v++)
    set |= report.cover->holds[v] ? 1U << v : 0;
  g_assert_true(is_connected_cover(graph, set));
  g_assert_cmpuint(report.cover->size, ==, __builtin_popcount(set));
  g_assert_cmpuint(report.cover->size, ==, least);
  g_assert_cmpuint(report.cover->tree_size, ==,
                   reduction->n_edges > 1 ? least + reduction->n_edges - 1 : 0);
}

/* Returns the size of the least connected cover. */
static guint
check_graph(const MoatsInstance *graph)
{
  g_autoptr(MoatsReduction) reduction = moats_reduction_new(graph);
  MoatsClass class = moats_classify(reduction->instance);
  g_assert_cmpint(class.planar, ==, reduction->planar);
  g_assert_cmpuint(class.n_steiner_arcs, ==, 0);

  guint least = find_least(graph, is_connected_cover);
  gboolean wants_tree = least > 0 && least != MOATS_NONE;
  g_assert_cmpint(reduction->n_edges == 0, ==, least == 0);
  g_assert_cmpint(moats_reduction_has_tree(reduction), ==, wants_tree);
  g_assert_cmpint(moats_check_feasible(reduction->instance, NULL), ==, wants_tree);
  if (wants_tree)
    check_cover(graph, reduction, least);
  return least;
}

static void
test_planar(void)
{
  guint n_without = 0, n_dearer = 0;
  for (guint32 seed = 0; seed < N_SEEDS; seed++) {
    g_test_message("seed %u", seed);
    g_autoptr(MoatsInstance) graph = moats_generate_planar(5 + seed % 8, seed);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    for (guint a = graph->arcs->len; a-- > 0;)
      if (g_rand_double(random) < 0.2 * (seed % 5))
        g_array_remove_index(graph->arcs, a);
    g_assert_true(moats_classify(graph).planar);
    guint least = check_graph(graph);
    n_without += least == MOATS_NONE;
    n_dearer += least != MOATS_NONE && least > find_least(graph, covers);
  }
  g_assert_cmpuint(n_without, >=, 10);
  g_assert_cmpuint(n_dearer, >=, 10);
}

/* The graphs have loops and parallel arcs, and not all are planar. */
static void
test_awkward(void)
{
  for (guint32 seed = 0; seed < N_SEEDS / 3; seed++) {
    g_test_message("seed %u", seed);
    g_autoptr(MoatsInstance) graph = moats_test_random_instance(seed, 7);
    check_graph(graph);
  }
}

static void
test_degenerate(void)
{
  static const struct {
    const char *arcs;
    guint least;
  } cases[] = {
    { "r r 1", 0 },
    { "r a 1, a r 2, r a 3, b b 1", 1 },
    { "r a 1, a b 1", 1 },
    { "r a 1, a b 1, b r 1", 2 },
    { "r a 1, b c 1", MOATS_NONE },
  };
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(MoatsInstance) graph = moats_test_instance("", cases[i].arcs);
    g_assert_cmpuint(check_graph(graph), ==, cases[i].least);
  }
  g_autoptr(MoatsInstance) empty = moats_instance_new();
  g_assert_cmpuint(check_graph(empty), ==, 0);
}

static void
test_gallery_graph(void)
{
  g_autoptr(MoatsInstance) graph = moats_example_load(moats_catalogue_get_reduction()->id);
  g_assert_true(moats_classify(graph).planar);
  g_assert_cmpuint(find_least(graph, covers), ==, 5);
  g_assert_cmpuint(check_graph(graph), ==, 7);
}

static void
test_unfinished(void)
{
  g_autoptr(MoatsInstance) graph = moats_generate_grid(400, 1);
  g_autoptr(MoatsReduction) reduction = moats_reduction_new(graph);
  g_autoptr(MoatsCoverSearch) search = moats_cover_search_new(reduction);
  g_auto(MoatsCoverReport) report = { 0 };
  moats_cover_search_start(search, 0);
  wait_for_end(search, &report);
  g_assert_cmpint(report.state, ==, MOATS_COVER_UNPROVED);
  guint first_size = report.cover->tree_size;
  g_assert_cmpuint(first_size, ==, report.cover->size + reduction->n_edges - 1);

  moats_test_interrupt_at(1, moats_test_wait_for_cancel);
  moats_cover_search_start(search, PLENTY_OF_SECONDS);
  moats_cover_search_stop(search);
  wait_for_end(search, &report);
  g_assert_cmpint(report.state, ==, MOATS_COVER_STOPPED);
  g_assert_cmpuint(report.cover->tree_size, <=, first_size);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/reduction/planar", test_planar);
  g_test_add_func("/reduction/awkward", test_awkward);
  g_test_add_func("/reduction/degenerate", test_degenerate);
  g_test_add_func("/reduction/gallery-graph", test_gallery_graph);
  g_test_add_func("/reduction/unfinished", test_unfinished);
  return g_test_run();
}
