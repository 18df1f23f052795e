/* Tests of runs whose outcome is known in advance. */
#include "base/error.h"
#include "engine/cases.h"
#include "engine/growth.h"
#include "engine/moment.h"
#include "engine/reverse-delete.h"
#include "engine/solve.h"
#include "engine/state.h"
#include "model/generate.h"
#include "model/number-text.h"
#include "support/assertions.h"
#include "support/written-instance.h"

static void
assert_form(const MoatsRun *run, const MoatsNumber *number, guint constant, guint epsilons)
{
  g_autofree char *expected = g_strdup_printf("%u + %uε", constant, epsilons);
  moats_assert_text(moats_number_to_string(number, &run->instance->epsilon), expected);
}

static void
check_bad_example(guint k, const MoatsRational *epsilon, MoatsAlgorithm algorithm)
{
  gboolean standard = algorithm == MOATS_ALGORITHM_STANDARD;
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, epsilon);
  g_autoptr(MoatsRun) run = solve(instance, algorithm);
  g_assert_cmpuint(run->iterations->len, ==, 4 * k + 2);
  assert_form(run, &run->cost, k + 1, k + 2);
  assert_form(run, &run->dual, standard ? 2 : k, k + 2);
  moats_assert_text(moats_rational_to_string(&run->overload), standard ? "1" : "2");

  g_auto(MoatsNumber) dual = { 0 };
  moats_state_get_dual(run, moats_run_last_step(run), &dual);
  assert_form(run, &dual, standard ? 2 : k, k + 2);
}

static void
test_bad_example(gconstpointer algorithm)
{
  static const char *const epsilons[] = { "1/100", "1e-40" };
  for (gsize i = 0; i < G_N_ELEMENTS(epsilons); i++) {
    g_auto(MoatsNumber) epsilon = moats_test_number(epsilons[i], NULL);
    for (guint k = 3; k <= 40; k++)
      check_bad_example(k, &epsilon.value, GPOINTER_TO_UINT(algorithm));
  }
}

typedef struct {
  const char *path, *terminals, *arcs;
  const char *bought, *kept; /* arc numbers, in the order of purchase */
  const char *cost, *dual;
} Example;

/* Both algorithms give the same result on these examples. */
static const Example examples[] = {
  { "/examples/only-the-root", "", "", "", "", "0", "0" },
  { "/examples/no-terminals", "", "r s 1, s r 1", "", "", "0", "0" },
  { "/examples/one-arc", "a", "r a 5/2", "0", "0", "2.5", "2.5" },
  { "/examples/all-free", "a b", "a b 0, r a 0, b a 0", "0 1", "0 1", "0", "0" },
  { "/examples/loops", "a", "a a 0, r r 0, r a 1", "2", "2", "1", "1" },
  { "/examples/parallel-arcs", "a", "r a 3, r a 2, r a 2", "1", "1", "2", "2" },
  { "/examples/arc-into-the-root", "a", "a r 0, r a ε", "1", "1", "ε", "ε" },
  { "/examples/unreachable-steiner", "a", "s a 1, r a 2", "0 1", "1", "2", "2" },
  { "/examples/shared-steiner", "a b", "s a 1, s b 1, r s 3", "0 1 2", "0 1 2", "5", "5" },
  { "/examples/closer-than-rounding", "a", "r a 1.00000000000000000001, r a 1", "1", "1", "1",
    "1" },
};

static char *
write_purchases(const MoatsRun *run, gboolean only_kept)
{
  g_autoptr(GArray) arcs = moats_list_new();
  for (guint i = 1; i <= run->iterations->len; i++)
    if (!only_kept || moats_run_iteration(run, i)->kept)
      moats_list_add(arcs, moats_run_iteration(run, i)->arc);
  return moats_test_list_to_string(arcs);
}

static void
test_example(gconstpointer data)
{
  const Example *example = data;
  g_autoptr(MoatsInstance) instance = moats_test_instance(example->terminals, example->arcs);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
    g_autoptr(MoatsRun) run = solve(instance, algorithm);
    moats_assert_text(write_purchases(run, FALSE), example->bought);
    moats_assert_text(write_purchases(run, TRUE), example->kept);
    moats_assert_text(moats_number_to_string(&run->cost, &instance->epsilon), example->cost);
    moats_assert_text(moats_number_to_string(&run->dual, &instance->epsilon), example->dual);

    g_auto(MoatsRational) ratio = { 0 };
    moats_run_get_ratio(run, &ratio);
    moats_assert_text(moats_rational_to_string(&ratio), "1");
    g_assert_cmpint(moats_moment_at(run, -1).phase, ==, MOATS_PHASE_START);
    g_assert_cmpint(moats_moment_at(run, INFINITY).phase, ==, MOATS_PHASE_TREE);
  }
}

/* The path is deep enough to overflow the stack of a recursive search. */
static void
test_long_path(void)
{
  const guint length = 200000;
  g_autoptr(MoatsInstance) instance = moats_test_bare_instance(length + 1);
  moats_instance_vertex(instance, length)->terminal = TRUE;
  for (guint v = 0; v < length; v++)
    moats_test_join(instance, v, v + 1);
  g_autoptr(MoatsRun) run = solve(instance, MOATS_ALGORITHM_BUCKETS);
  g_assert_cmpuint(run->iterations->len, ==, length);
  g_assert_cmpfloat(moats_number_to_double(&run->cost), ==, length);
  g_assert_cmpfloat(moats_number_to_double(&run->lower_bound), ==, length);
}

static void
assert_only_drawn(const MoatsInstance *instance)
{
  g_autoptr(GError) error = NULL;
  g_assert_null(moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INFEASIBLE);

  g_autoptr(MoatsRun) run = moats_run_new_unsolved(instance, MOATS_ALGORITHM_BUCKETS);
  g_assert_false(run->solved);
  g_assert_cmpuint(moats_run_last_step(run), ==, 0);
  g_assert_cmpuint(moats_state_count_moats(run, 0), ==, 0);
  g_assert_cmpint(moats_moment_at(run, 5).phase, ==, MOATS_PHASE_START);
  for (guint b = 0; b < 2 * instance->arcs->len; b++)
    g_assert_cmpuint(moats_state_rate(run, 0, b), ==, 0);
}

static void
test_infeasible(void)
{
  g_autoptr(MoatsInstance) instance = moats_test_instance("a b", "r a 1, b a 1");
  assert_only_drawn(instance);
}

static void
test_no_vertices(void)
{
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  assert_only_drawn(instance);
}

static void
test_cancelled(void)
{
  g_autoptr(MoatsInstance) instance = moats_generate_planar(50, 1);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsRun) run = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, cancellable, &error);
  g_assert_no_error(error);

  g_cancellable_cancel(cancellable);
  g_assert_null(moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_clear_error(&error);

  g_autoptr(MoatsRun) unsolved = moats_run_new_unsolved(instance, MOATS_ALGORITHM_BUCKETS);
  g_auto(MoatsMoatLog) log = { 0 };
  moats_moat_log_init(&log, instance, G_MAXUINT);
  g_assert_false(moats_grow(unsolved, &log, cancellable, NULL));
  g_assert_false(moats_moat_log_build_joins(&log, unsolved, cancellable, NULL));
  g_assert_false(moats_reverse_delete(run, &log, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/examples/bad/standard", GUINT_TO_POINTER(MOATS_ALGORITHM_STANDARD),
                       test_bad_example);
  g_test_add_data_func("/examples/bad/buckets", GUINT_TO_POINTER(MOATS_ALGORITHM_BUCKETS),
                       test_bad_example);
  for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
    g_test_add_data_func(examples[i].path, &examples[i], test_example);
  g_test_add_func("/examples/long-path", test_long_path);
  g_test_add_func("/examples/infeasible", test_infeasible);
  g_test_add_func("/examples/no-vertices", test_no_vertices);
  g_test_add_func("/examples/cancelled", test_cancelled);
  return g_test_run();
}
