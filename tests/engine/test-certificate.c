/* Tests of what a run promises about its result, recomputed from the instance and the moats
 * alone. */
#include "engine/cases.h"
#include "engine/state.h"
#include "model/checks.h"
#include "model/generate.h"
#include "support/assertions.h"

#define PROMISED_FACTOR 20

static gboolean
is_kept(const MoatsRun *run, guint arc)
{
  return moats_state_of_arc(run, moats_run_last_step(run), arc) == MOATS_ARC_KEPT;
}

static guint
count_kept(const MoatsRun *run, const MoatsIndex *side, guint vertex)
{
  guint count = 0;
  MoatsSlice arcs = moats_index_get(side, vertex);
  for (guint i = 0; i < arcs.length; i++)
    count += is_kept(run, arcs.items[i]) ? 1 : 0;
  return count;
}

/* With one arc into each used vertex and no Steiner leaf, every arc is needed. */
static void
check_minimal_arborescence(const MoatsRun *run, gpointer data)
{
  g_autoptr(MoatsInstance) tree = moats_instance_copy(run->instance);
  g_array_set_size(tree->arcs, 0);
  g_auto(MoatsNumber) cost = { 0 };
  for (guint a = 0; a < run->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(run->instance, a);
    if (!is_kept(run, a))
      continue;
    moats_instance_add_arc(tree, arc->tail, arc->head, &arc->cost);
    moats_number_add(&cost, &cost, &arc->cost);
  }
  g_assert_cmpint(moats_number_compare(&run->cost, &cost), ==, 0);

  for (guint v = 0; v < tree->vertices->len; v++) {
    MoatsVertex *vertex = moats_instance_vertex(tree, v);
    vertex->terminal |= v != tree->root && count_kept(run, &run->leaving, v) > 0;
    g_assert_cmpuint(count_kept(run, &run->entering, v), ==, vertex->terminal ? 1 : 0);
  }
  g_assert_true(moats_check_feasible(tree, NULL));
}

/* Adds the growth of one moat to the dual and to the arcs that enter it. */
static void
raise_moat(const MoatsRun *run, guint step, guint moat, mpq_srcptr growth, mpq_t *loads,
           mpq_ptr dual)
{
  MoatsSlice joins = moats_state_members(run, step, moat);
  if (joins.length == 0)
    return;
  g_assert_true(moats_state_holds(run, step, moat, moats_run_moat(run, moat)->terminal));
  g_assert_false(moats_state_holds(run, step, moat, run->instance->root));
  mpq_add(dual, dual, growth);
  for (guint i = 0; i < joins.length; i++) {
    MoatsSlice arcs = moats_index_get(&run->entering, moats_run_join(run, joins.items[i])->vertex);
    for (guint j = 0; j < arcs.length; j++)
      if (!moats_state_holds(run, step, moat,
                             moats_instance_arc(run->instance, arcs.items[j])->tail))
        mpq_add(loads[arcs.items[j]], loads[arcs.items[j]], growth);
  }
}

static void
raise_all_moats(const MoatsRun *run, mpq_t *loads, mpq_ptr dual)
{
  mpq_t exact;
  mpq_init(exact);
  g_auto(MoatsNumber) growth = { 0 };
  for (guint step = 0; step < run->iterations->len; step++) {
    moats_run_get_growth(run, step + 1, &growth);
    moats_rational_get_mpq(&growth.value, exact);
    g_assert_cmpint(mpq_sgn(exact), >=, 0);
    for (guint moat = 0; mpq_sgn(exact) > 0 && moat < run->moats->len; moat++)
      raise_moat(run, step, moat, exact, loads, dual);
  }
  mpq_clear(exact);
}

static void
find_overload(const MoatsInstance *instance, mpq_t *loads, mpq_ptr overload)
{
  mpq_t share;
  mpq_init(share);
  mpq_set_ui(overload, 1, 1);
  for (guint a = 0; a < instance->arcs->len; a++) {
    moats_rational_get_mpq(&moats_instance_arc(instance, a)->cost.value, share);
    if (mpq_sgn(share) == 0)
      g_assert_cmpint(mpq_sgn(loads[a]), ==, 0);
    else
      mpq_div(share, loads[a], share);
    if (mpq_cmp(share, overload) > 0)
      mpq_set(overload, share);
  }
  mpq_clear(share);
}

static void
check_loads(const MoatsRun *run, gpointer data)
{
  g_autofree mpq_t *loads = g_new(mpq_t, run->instance->arcs->len);
  for (guint a = 0; a < run->instance->arcs->len; a++)
    mpq_init(loads[a]);
  mpq_t dual, overload;
  mpq_inits(dual, overload, NULL);
  raise_all_moats(run, loads, dual);
  find_overload(run->instance, loads, overload);

  moats_assert_rational(&run->dual.value, dual);
  moats_assert_rational(&run->overload, overload);
  g_assert_cmpint(mpq_cmp_ui(overload, run->algorithm == MOATS_ALGORITHM_BUCKETS ? 2 : 1, 1), <=,
                  0);
  mpq_div(dual, dual, overload);
  moats_assert_rational(&run->lower_bound.value, dual);

  for (guint a = 0; a < run->instance->arcs->len; a++)
    mpq_clear(loads[a]);
  mpq_clears(dual, overload, NULL);
}

/* This describes the cheapest arborescence on exactly one set of vertices. */
typedef struct {
  gboolean exists;
  MoatsNumber cost;
} Cheapest;

static void
extend_by_each_arc(const MoatsInstance *instance, Cheapest *cheapest, guint set)
{
  g_auto(MoatsNumber) cost = { 0 };
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    if ((set & (1U << arc->tail)) == 0 || (set & (1U << arc->head)) != 0)
      continue;
    Cheapest *larger = &cheapest[set | (1U << arc->head)];
    moats_number_add(&cost, &cheapest[set].cost, &arc->cost);
    if (!larger->exists || moats_number_compare(&cost, &larger->cost) < 0)
      moats_number_set(&larger->cost, &cost);
    larger->exists = TRUE;
  }
}

/* Tries every set of vertices: any arborescence can be built by adding one leaf at a time. */
static MoatsNumber
find_optimum(const MoatsInstance *instance)
{
  guint n_sets = 1U << instance->vertices->len, terminals = 0;
  for (guint v = 0; v < instance->vertices->len; v++)
    terminals |= moats_instance_is_terminal(instance, v) ? 1U << v : 0;
  g_autofree Cheapest *cheapest = g_new0(Cheapest, n_sets);
  cheapest[1U << instance->root].exists = TRUE;

  Cheapest best = { 0 };
  for (guint set = 0; set < n_sets; set++) {
    if (!cheapest[set].exists)
      continue;
    extend_by_each_arc(instance, cheapest, set);
    if ((set & terminals) == terminals &&
        (!best.exists || moats_number_compare(&cheapest[set].cost, &best.cost) < 0)) {
      moats_number_set(&best.cost, &cheapest[set].cost);
      best.exists = TRUE;
    }
    moats_number_clear(&cheapest[set].cost);
  }
  return best.cost;
}

static void
check_against_optimum(const MoatsRun *run, gpointer n_suboptimal)
{
  g_auto(MoatsNumber) optimum = find_optimum(run->instance);
  g_assert_cmpint(moats_number_compare(&run->lower_bound, &optimum), <=, 0);
  g_assert_cmpint(moats_number_compare(&optimum, &run->cost), <=, 0);
  *(guint *)n_suboptimal += moats_number_compare(&optimum, &run->cost) < 0 ? 1 : 0;
}

static void
test_minimal_arborescence(void)
{
  check_small_runs(check_minimal_arborescence, NULL);
  check_random_runs(40, 400, check_minimal_arborescence, NULL);
}

static void
test_loads(void)
{
  check_small_runs(check_loads, NULL);
  check_random_runs(20, 200, check_loads, NULL);
}

static void
test_optimum_lies_between(void)
{
  guint n_suboptimal = 0;
  check_small_runs(check_against_optimum, &n_suboptimal);
  g_assert_cmpuint(n_suboptimal, >, 0);
}

static void
test_promised_factor(void)
{
  MoatsRational factor = moats_rational_small(PROMISED_FACTOR, 1);
  for (guint seed = 1; seed <= 20; seed++) {
    g_autoptr(MoatsInstance) instance = seed % 2 == 0 ? moats_generate_planar(40 * seed, seed)
                                                      : moats_generate_grid(40 * seed, seed);
    g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
    check_minimal_arborescence(run, NULL);
    g_auto(MoatsRational) ratio = { 0 };
    moats_run_get_ratio(run, &ratio);
    g_assert_cmpint(moats_rational_compare(&ratio, &factor), <=, 0);
    moats_rational_multiply(&ratio, &ratio, &run->lower_bound.value);
    g_assert_cmpint(moats_rational_compare(&ratio, &run->cost.value), ==, 0);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_set_nonfatal_assertions();
  g_test_add_func("/certificate/minimal-arborescence", test_minimal_arborescence);
  g_test_add_func("/certificate/loads", test_loads);
  g_test_add_func("/certificate/optimum-lies-between", test_optimum_lies_between);
  g_test_add_func("/certificate/promised-factor", test_promised_factor);
  return g_test_run();
}
