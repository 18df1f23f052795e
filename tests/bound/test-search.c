#include <glpk.h>

#include "bound/solve.h"
#include "engine/solve.h"
#include "formats/load.h"
#include "model/checks.h"
#include "support/assertions.h"
#include "support/hard-instance.h"
#include "support/interruption.h"
#include "support/random-instance.h"
#include "support/written-instance.h"

#define AMPLE_SECONDS 100
#define HARD_DIMENSIONS 6
#define LATEST_CHECK 5000 /* at which that search is interrupted; it needs many more */
#define MOST_VERTICES_FOR_ALL_CUTS 8
#define NOISE 1e-7

static gboolean
holds(guint set, guint vertex)
{
  return (set >> vertex & 1) != 0;
}

static guint
set_of_terminals(const MoatsInstance *instance)
{
  guint set = 0;
  for (guint vertex = 0; vertex < instance->vertices->len; vertex++)
    set |= moats_instance_is_terminal(instance, vertex) ? 1U << vertex : 0;
  return set;
}

/* Finds the cheapest tree on every set of vertices, each from a smaller one and a leaf. */
static void
assert_optimum(const MoatsInstance *instance, const MoatsNumber *claimed)
{
  guint n_sets = 1U << instance->vertices->len, terminals = set_of_terminals(instance);
  g_autofree MoatsRational *cheapest = g_new0(MoatsRational, n_sets);
  g_autofree gboolean *spanned = g_new0(gboolean, n_sets);
  g_auto(MoatsRational) cost = { 0 };
  gboolean attained = FALSE;
  spanned[1U << instance->root] = TRUE;
  for (guint set = 0; set < n_sets; set++) {
    if (spanned[set] && (set & terminals) == terminals) {
      int order = moats_rational_compare(&cheapest[set], &claimed->value);
      g_assert_cmpint(order, >=, 0);
      attained |= order == 0;
    }
    for (guint i = 0; spanned[set] && i < instance->arcs->len; i++) {
      const MoatsArc *arc = moats_instance_arc(instance, i);
      if (!holds(set, arc->tail) || holds(set, arc->head))
        continue;
      guint larger = set | 1U << arc->head;
      moats_rational_add(&cost, &cheapest[set], &arc->cost.value);
      if (!spanned[larger] || moats_rational_compare(&cost, &cheapest[larger]) < 0)
        moats_rational_set(&cheapest[larger], &cost);
      spanned[larger] = TRUE;
    }
    moats_rational_clear(&cheapest[set]);
  }
  g_assert_true(attained);
}

static gboolean
is_cut(const MoatsInstance *instance, guint set)
{
  return !holds(set, instance->root) && (set & set_of_terminals(instance)) != 0;
}

static gboolean
enters(const MoatsInstance *instance, guint arc, guint set)
{
  const MoatsArc *ends = moats_instance_arc(instance, arc);
  return holds(set, ends->head) && !holds(set, ends->tail);
}

/* Solves the LP as the paper writes it, with every cut, in GLPK's rational arithmetic. */
static double
solve_whole_lp(const MoatsInstance *instance)
{
  guint n_arcs = instance->arcs->len;
  g_autofree int *columns = g_new(int, n_arcs + 1);
  g_autofree double *ones = g_new(double, n_arcs + 1);
  glp_term_out(GLP_OFF);
  glp_prob *problem = glp_create_prob();
  glp_add_cols(problem, (int)n_arcs);
  for (guint arc = 0; arc < n_arcs; arc++) {
    glp_set_col_bnds(problem, (int)arc + 1, GLP_LO, 0, 0);
    glp_set_obj_coef(problem, (int)arc + 1,
                     moats_number_to_double(&moats_instance_arc(instance, arc)->cost));
    ones[arc + 1] = 1;
  }
  for (guint set = 0; set < 1U << instance->vertices->len; set++) {
    if (!is_cut(instance, set))
      continue;
    int length = 0, row = glp_add_rows(problem, 1);
    for (guint arc = 0; arc < n_arcs; arc++)
      if (enters(instance, arc, set))
        columns[++length] = (int)arc + 1;
    glp_set_mat_row(problem, row, length, columns, ones);
    glp_set_row_bnds(problem, row, GLP_LO, 1, 0);
  }
  glp_simplex(problem, NULL);
  g_assert_cmpint(glp_exact(problem, NULL), ==, 0);
  g_assert_cmpint(glp_get_status(problem), ==, GLP_OPT);
  double value = glp_get_obj_val(problem);
  glp_free_env();
  return value;
}

static void
assert_fractional_solution(const MoatsBound *bound)
{
  const MoatsInstance *instance = bound->instance;
  double cost = 0;
  for (guint arc = 0; arc < instance->arcs->len; arc++)
    cost +=
        bound->fractional[arc] * moats_number_to_double(&moats_instance_arc(instance, arc)->cost);
  g_assert_cmpfloat(fabs(cost - bound->lp), <=, NOISE * bound->lp);
  for (guint set = 0; set < 1U << instance->vertices->len; set++) {
    if (!is_cut(instance, set))
      continue;
    double entering = 0;
    for (guint arc = 0; arc < instance->arcs->len; arc++)
      entering += enters(instance, arc, set) ? bound->fractional[arc] : 0;
    g_assert_cmpfloat(entering, >, 1 - NOISE);
  }
}

/* Asserts what holds of every report, finished or not. */
static void
assert_sound(const MoatsBound *bound, gpointer data)
{
  const MoatsRun *run = data;
  g_auto(MoatsNumber) cost = { 0 };
  for (guint i = 0; i < bound->tree->len; i++)
    moats_number_add(&cost, &cost,
                     &moats_instance_arc(run->instance, moats_list_get(bound->tree, i))->cost);
  g_assert_true(moats_is_steiner_tree(run->instance, bound->tree));
  g_assert_cmpint(moats_number_compare(&cost, &bound->cost), ==, 0);
  g_assert_cmpfloat(moats_number_to_double(&run->lower_bound), <=, bound->lp);
  g_assert_cmpfloat(bound->lp, <=, bound->least);
  g_assert_cmpfloat(bound->least, <=, moats_number_to_double(&cost));
  g_assert_cmpint(moats_number_compare(&cost, &run->cost), <=, 0);
  g_assert_cmpint(bound->lp_solved, ==, bound->fractional != NULL);
}

static MoatsBound *
search(const MoatsInstance *instance, MoatsAlgorithm algorithm, double seconds)
{
  g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, NULL);
  MoatsBound *bound = moats_bound_search(run, seconds, assert_sound, run, NULL, NULL);
  assert_sound(bound, run);
  return bound;
}

static MoatsBound *
search_to_the_end(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  MoatsBound *bound = search(instance, algorithm, AMPLE_SECONDS);
  g_assert_true(bound->lp_solved && bound->proved_optimal && !bound->timed_out);
  return bound;
}

static void
test_random(void)
{
  guint n_with_cuts = 0;
  for (guint32 seed = 0; seed < (g_test_thorough() ? 50000 : 500); seed++) {
    g_autoptr(MoatsInstance) instance = moats_test_random_instance(seed, 10);
    g_autoptr(MoatsBound) bound = search_to_the_end(instance, seed % MOATS_N_ALGORITHMS);
    assert_optimum(instance, &bound->cost);
    assert_fractional_solution(bound);
    if (instance->vertices->len <= MOST_VERTICES_FOR_ALL_CUTS && set_of_terminals(instance) != 0)
      g_assert_cmpfloat(fabs(bound->lp - solve_whole_lp(instance)), <=, NOISE * bound->lp);
    n_with_cuts += bound->n_cuts > 0;
  }
  g_assert_cmpuint(n_with_cuts, >, 0);
}

static void
test_set_covers(void)
{
  guint n_branched = 0, n_gaps = 0;
  for (guint32 seed = 0; seed < (g_test_thorough() ? 4000 : 200); seed++) {
    g_autoptr(MoatsInstance) instance = new_set_cover(seed);
    g_autoptr(MoatsBound) bound = search_to_the_end(instance, seed % MOATS_N_ALGORITHMS);
    assert_optimum(instance, &bound->cost);
    if (bound->n_cuts > 0)
      assert_fractional_solution(bound);
    n_branched += bound->n_branches > 0;
    n_gaps += moats_bound_get_gap(bound) > 1.01;
  }
  g_assert_cmpuint(n_branched, >=, 10);
  g_assert_cmpuint(n_gaps, >=, 10);
}

/* Each of three sets covers two of three terminals, so the LP takes half of each. */
static void
test_gap(void)
{
  g_autoptr(MoatsInstance) instance =
      moats_test_instance("a b c", "r x 2, r y 2, r z 2, x a 0, x b 0, y b 0, y c 0, z c 0, z a 0, "
                                   "r a 1e300, a r 0, a a 0");
  g_autoptr(MoatsBound) bound = search_to_the_end(instance, MOATS_ALGORITHM_BUCKETS);
  g_assert_cmpfloat(bound->lp, ==, 3);
  g_assert_cmpfloat_with_epsilon(bound->fractional[0], 0.5, NOISE);
  g_assert_cmpfloat_with_epsilon(moats_bound_get_gap(bound), 4 / 3.0, NOISE);
  moats_assert_text(moats_rational_to_string(&bound->cost.value), "4");
}

static gboolean
is_tree(const MoatsInstance *instance, const char *arcs)
{
  g_autoptr(GArray) list = moats_list_new();
  for (; *arcs != '\0'; arcs++)
    moats_list_add(list, (guint)(*arcs - '0'));
  return moats_is_steiner_tree(instance, list);
}

static void
test_tree_check(void)
{
  g_autoptr(MoatsInstance) instance =
      moats_test_instance("a b", "r a 1, a b 1, b a 1, r b 1, s b 1, a r 1, r s 1");
  g_assert_true(is_tree(instance, "01"));
  g_assert_true(is_tree(instance, "046"));
  g_assert_false(is_tree(instance, "0"));
  g_assert_false(is_tree(instance, "12"));
  g_assert_false(is_tree(instance, "013"));
  g_assert_false(is_tree(instance, "04"));
  g_assert_false(is_tree(instance, "015"));
}

/* The instance needs cuts, simplex steps and branches. */
static MoatsRun *
new_hard_run(void)
{
  g_autoptr(MoatsInstance) instance = new_hypercube(HARD_DIMENSIONS);
  return moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
}

static void
test_time_limit(void)
{
  g_autoptr(MoatsRun) run = new_hard_run();
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  for (int n = 0; n < LATEST_CHECK; n = 3 * n + 1) {
    moats_test_interrupt_at(n, moats_test_run_out_of_time);
    g_autoptr(MoatsBound) bound =
        moats_bound_search(run, n > 0 ? AMPLE_SECONDS : 0, assert_sound, run, cancellable, NULL);
    assert_sound(bound, run);
    g_assert_true(bound->timed_out);
    g_assert_false(bound->proved_optimal);
    g_assert_cmpfloat(bound->least, <, moats_number_to_double(&bound->cost));
  }
}

/* Once cancelled, it ends the loop over the vertices that is under way, and starts no other. */
static void
test_cancel(void)
{
  g_autoptr(MoatsRun) run = new_hard_run();
  for (int n = 1; n < LATEST_CHECK; n *= 2) {
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    moats_test_interrupt_at(n, g_cancellable_cancel);
    g_assert_null(moats_bound_search(run, AMPLE_SECONDS, NULL, NULL, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpint(moats_test_count_checks() - n, <=, run->instance->vertices->len + 2);
  }
}

/* With more and more memory to spare, GLPK fails in making the problem, in its rows, and in the
 * simplex. Each search frees what GLPK holds, and its limit with it. */
static void
test_glpk_fails(void)
{
  g_autoptr(MoatsRun) run = new_hard_run();
  for (int spare = 1000; spare < 200000; spare += spare / 2) {
    glp_mem_limit(1);
    glp_alloc(1, (1 << 20) - spare);
    g_autoptr(MoatsBound) bound = moats_bound_search(run, AMPLE_SECONDS, NULL, NULL, NULL, NULL);
    assert_sound(bound, run);
    g_assert_false(bound->proved_optimal || bound->timed_out);
    g_assert_cmpstr(bound->failure, ==, "glp_alloc: memory allocation limit exceeded");
  }
  g_autoptr(MoatsInstance) easy = new_set_cover(1);
  g_autoptr(MoatsBound) bound = search_to_the_end(easy, MOATS_ALGORITHM_BUCKETS);
  g_assert_null(bound->failure);
}

typedef struct {
  const char *name, *optimum;
  double lp;
} Published;

static void
test_published(gconstpointer data)
{
  const Published *published = data;
  g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", "..", "shared", "instances",
                                                "steiner", published->name, NULL);
  if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
    g_test_skip("there is no shared/instances beside the source tree");
    return;
  }
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  g_autoptr(MoatsInstance) instance = moats_load_file(file, path, NULL, NULL, NULL, NULL);
  g_autoptr(MoatsBound) bound = search_to_the_end(instance, MOATS_ALGORITHM_BUCKETS);
  moats_assert_text(moats_rational_to_string(&bound->cost.value), published->optimum);
  g_assert_cmpfloat(bound->lp, ==, published->lp);
}

int
main(int argc, char **argv)
{
  static const Published published[] = {
    { "es100fst01.stp", "72522165", 72522165 },
    { "b01.stp", "82", 82 },
    { "lin01.stp", "503", 503 },
    { "skutella-s1.stp", "10", 8.75 },
    { "goemans-g01-01.stp", "9", 8.5 },
  };
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/bound/random", test_random);
  g_test_add_func("/bound/set-covers", test_set_covers);
  g_test_add_func("/bound/gap", test_gap);
  g_test_add_func("/bound/tree-check", test_tree_check);
  g_test_add_func("/bound/time-limit", test_time_limit);
  g_test_add_func("/bound/cancel", test_cancel);
  g_test_add_func("/bound/glpk-fails", test_glpk_fails);
  for (guint i = 0; i < G_N_ELEMENTS(published); i++) {
    g_autofree char *path = g_strconcat("/bound/published/", published[i].name, NULL);
    g_test_add_data_func(path, &published[i], test_published);
  }
  return g_test_run();
}
