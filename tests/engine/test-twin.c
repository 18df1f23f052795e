/* Tests of the engine against its slow twin. */
#include "engine/agreement.h"
#include "engine/cases.h"
#include "engine/solve.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "support/random-choices.h"
#include "support/random-instance.h"
#include "support/tangled-instance.h"

typedef enum {
  ORDER_FORWARDS,
  ORDER_BACKWARDS,
  ORDER_RANDOM,
} Order;

static GArray *
list_steps(const MoatsRun *run, Order order)
{
  GArray *steps = moats_test_shuffled(run->instance->arcs->len, moats_run_last_step(run) + 1);
  if (order != ORDER_RANDOM)
    moats_list_sort(steps);
  if (order == ORDER_BACKWARDS)
    moats_list_reverse(steps);
  return steps;
}

static void
check_steps(const MoatsRun *run, const Twin *twin, Order order)
{
  g_autoptr(GArray) steps = list_steps(run, order);
  for (guint i = 0; i < steps->len && !g_test_failed(); i++) {
    assert_state_agrees(run, twin, moats_list_get(steps, i));
    assert_dual_agrees(run, twin, moats_list_get(steps, i));
    assert_moments_agree(run, twin, moats_list_get(steps, i));
    assert_reasons_agree(run, twin, moats_list_get(steps, i));
  }
}

static void
check_iterations(const MoatsRun *run, gpointer data)
{
  g_autoptr(Twin) twin = twin_new(run->instance, run->algorithm);
  assert_iterations_agree(run, twin);
  assert_dual_agrees(run, twin, twin->n_iterations);
}

static void
check_everything(const MoatsRun *run, gpointer data)
{
  g_autoptr(Twin) twin = twin_new(run->instance, run->algorithm);
  assert_iterations_agree(run, twin);
  check_steps(run, twin, ORDER_FORWARDS);
}

static void
check_every_order(const MoatsRun *run, gpointer data)
{
  g_autoptr(Twin) twin = twin_new(run->instance, run->algorithm);
  assert_iterations_agree(run, twin);
  check_steps(run, twin, ORDER_RANDOM);
  check_steps(run, twin, ORDER_BACKWARDS);
  check_steps(run, twin, ORDER_FORWARDS);
}

static void
test_small_instances(void)
{
  check_small_runs(check_everything, NULL);
}

static void
test_larger_instances(void)
{
  check_random_runs(100, 40, check_iterations, NULL);
}

static void
test_any_order(void)
{
  check_random_runs(50, 14, check_every_order, NULL);
}

static void
test_generated_instances(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  MoatsInstance *instances[] = {
    moats_generate_bad_example(MOATS_BAD_EXAMPLE_DEFAULT_K, &epsilon),
    moats_generate_planar(30, 1),
    moats_generate_grid(25, 1),
  };
  for (gsize i = 0; i < G_N_ELEMENTS(instances); i++) {
    for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
      g_autoptr(MoatsRun) run = solve(instances[i], algorithm);
      check_everything(run, NULL);
    }
    moats_instance_unref(instances[i]);
  }
}

static void
test_choices(void)
{
  for (guint32 seed = 0; seed < 500 && !g_test_failed(); seed++) {
    g_autoptr(MoatsInstance) instance =
        seed % 3 == 0 ? moats_test_tangled_instance(seed) : moats_test_random_instance(seed, 10);
    moats_test_choose_at_random(instance, MOATS_ALGORITHM_BUCKETS, seed);
    moats_test_choose_at_random(instance, MOATS_ALGORITHM_STANDARD, seed);
    for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
      g_autoptr(MoatsRun) run = solve(instance, algorithm);
      g_assert_cmpuint(run->n_stale_choices, ==, 0);
      check_everything(run, NULL);
    }
    if (g_test_failed())
      g_test_message("Failed on seed %u", seed);
  }
}

/* Gives each arc the cost (cost · factor) + (a digit · nudge). */
static void
check_with_costs(const MoatsRun *plain, const MoatsRational *factor, const MoatsRational *nudge)
{
  g_autoptr(MoatsInstance) instance = moats_instance_copy(plain->instance);
  for (guint a = 0; a < instance->arcs->len; a++) {
    MoatsNumber *cost = &moats_instance_arc(instance, a)->cost;
    moats_number_scale(cost, cost, factor);
    moats_number_add_multiple(cost, &(MoatsNumber){ .value = *nudge }, a * 7 % 3);
  }
  g_autoptr(MoatsRun) run = solve(instance, plain->algorithm);
  check_iterations(run, NULL);
}

static void
check_beyond_doubles(const MoatsRun *plain, gpointer data)
{
  MoatsRational zero = { 0 }, one = moats_rational_small(1, 1), ten = moats_rational_small(10, 1);
  g_auto(MoatsRational) large = moats_rational_small(1, 1);
  g_auto(MoatsRational) small = { 0 };
  for (int digits = 1; digits <= 400; digits++) {
    moats_rational_multiply(&large, &large, &ten);
    /* These digits lie around a double's last digit, at the ends of its range, and beyond them. */
    if (digits != 14 && digits != 16 && digits != 307 && digits != 322 && digits != 400)
      continue;
    moats_rational_divide(&small, &one, &large);
    check_with_costs(plain, &one, &small);
    check_with_costs(plain, &small, &zero);
    check_with_costs(plain, &large, &one);
  }
}

static void
test_beyond_doubles(void)
{
  check_random_runs(40, 10, check_beyond_doubles, NULL);
}

static void
check_without_history(const MoatsRun *run, gpointer data)
{
  g_autoptr(MoatsRun) no_history =
      moats_run_new_without_history(run->instance, run->algorithm, NULL, NULL);
  g_assert_cmpmem(no_history->iterations->data,
                  no_history->iterations->len * sizeof(MoatsIteration), run->iterations->data,
                  run->iterations->len * sizeof(MoatsIteration));
  g_assert_cmpint(moats_number_compare(&no_history->cost, &run->cost), ==, 0);
  g_assert_cmpint(moats_number_compare(&no_history->lower_bound, &run->lower_bound), ==, 0);
}

static void
test_without_history(void)
{
  check_random_runs(200, 40, check_without_history, NULL);
}

/* Makes random choices, some of them beyond the last arc or the last iteration. */
static void
check_blind_choices(const MoatsRun *plain, gpointer random)
{
  g_autoptr(MoatsInstance) instance = moats_instance_copy(plain->instance);
  for (guint i = 1; i <= plain->iterations->len + 2; i++) {
    MoatsChoice choice = { .algorithm = plain->algorithm, .iteration = i };
    choice.arc = g_rand_int(random) % (instance->arcs->len + 2);
    choice.bucket = g_rand_int(random) % MOATS_N_BUCKET_KINDS;
    moats_instance_choose(instance, choice);
  }
  g_autoptr(MoatsRun) run = solve(instance, plain->algorithm);
  check_iterations(run, NULL);
}

static void
test_stale_choices(void)
{
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  check_random_runs(500, 8, check_blind_choices, random);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_set_nonfatal_assertions();
  g_test_add_func("/twin/small-instances", test_small_instances);
  g_test_add_func("/twin/larger-instances", test_larger_instances);
  g_test_add_func("/twin/any-order", test_any_order);
  g_test_add_func("/twin/generated-instances", test_generated_instances);
  g_test_add_func("/twin/choices", test_choices);
  g_test_add_func("/twin/stale-choices", test_stale_choices);
  g_test_add_func("/twin/beyond-doubles", test_beyond_doubles);
  g_test_add_func("/twin/without-history", test_without_history);
  return g_test_run();
}
