/* The tour of the bad example is true at every k, and survives a change of k. */
#include "engine/solve.h"
#include "engine/state.h"
#include "examples/bad-example.h"
#include "examples/catalogue.h"
#include "formats/json/json-writer.h"
#include "model/generate.h"
#include "model/lecture.h"
#include "support/assertions.h"

static void
assert_same_file(const MoatsInstance *a, const MoatsInstance *b)
{
  g_autofree char *expected = moats_write_json(b);
  moats_assert_text(moats_write_json(a), expected);
}

/* The claims of the shipped file are checked one by one elsewhere. */
static void
test_file_has_this_tour(void)
{
  g_autoptr(MoatsInstance) file = moats_example_load("bad-example");
  g_autoptr(MoatsInstance) made =
      moats_bad_example_new_with_tour(MOATS_BAD_EXAMPLE_DEFAULT_K, &file->epsilon);
  assert_same_file(made, file);
}

static guint
step_of(const MoatsInstance *instance, guint stop)
{
  return (guint)moats_instance_bookmark(instance, stop)->step;
}

static guint
count_paid_twice(const MoatsRun *run, guint step)
{
  guint count = 0;
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    count += run->full_from[moats_bucket_of(arc, 0)] <= step &&
             run->full_from[moats_bucket_of(arc, 1)] <= step;
  return count;
}

static void
check_stops(guint k, const MoatsRational *epsilon)
{
  g_autoptr(MoatsInstance) instance = moats_bad_example_new_with_tour(k, epsilon);
  g_autoptr(MoatsRun) standard = moats_run_new(instance, MOATS_ALGORITHM_STANDARD, NULL, NULL);
  g_autoptr(MoatsRun) buckets = moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, NULL);
  guint cheap = step_of(instance, 1), tie = step_of(instance, 3), end = step_of(instance, 4);
  g_assert_cmpuint(moats_state_count_moats(standard, cheap), ==, 2);
  g_assert_cmpint(moats_rational_compare(&moats_run_time(standard, cheap)->exact.value, epsilon),
                  ==, 0);
  g_assert_cmpuint(moats_state_members(standard, cheap, 1).length, ==, k + 1);
  g_assert_cmpuint(moats_run_iteration(standard, tie)->n_full, ==, k + 1);
  g_autofree char *tail = g_strdup_printf("w%u", k);
  g_assert_cmpuint(moats_run_bought_arc(standard, tie)->tail, ==,
                   moats_instance_find_vertex(instance, tail));
  g_assert_cmpuint(end - tie, ==, 2 * (guint64)k);
  g_assert_true(moats_run_time(standard, tie) == moats_run_time(standard, end));
  g_assert_cmpuint(step_of(instance, instance->tour->len - 1), ==, moats_run_last_step(buckets));
  g_assert_cmpuint(count_paid_twice(buckets, buckets->iterations->len), ==, k - 2);
  g_assert_cmpuint(instance->tour->len, ==, k == 2 ? 9 : 11);
  if (k == 2)
    return;
  guint again = step_of(instance, 8) + 1;
  g_assert_cmpuint(moats_run_bought_arc(buckets, again)->tail, ==,
                   moats_instance_find_vertex(instance, "w2"));
  g_assert_true(moats_run_grows(buckets, again));
  g_assert_cmpuint(count_paid_twice(buckets, step_of(instance, 9)), ==, k - 2);
  g_assert_cmpint(
      moats_number_compare(&moats_run_time(buckets, step_of(instance, 9))->dual, &buckets->dual),
      ==, 0);
  g_assert_true(moats_run_overload_is(buckets, 2));
}

static void
test_true_at_any_k(void)
{
  const MoatsRational epsilons[] = { moats_rational_small(1, 100), moats_rational_small(1, 1),
                                     moats_rational_small(7, 2) };
  for (guint k = MOATS_BAD_EXAMPLE_MIN_K; k <= MOATS_BAD_EXAMPLE_MAX_SHOWN_K; k++)
    for (guint i = 0; i < G_N_ELEMENTS(epsilons); i++)
      check_stops(k, &epsilons[i]);
}

static void
test_change(void)
{
  static const guint ks[] = { 12, 2, 3, 40, 6 };
  g_autoptr(MoatsInstance) instance = moats_example_load("bad-example");
  for (guint i = 0; i < G_N_ELEMENTS(ks); i++) {
    g_autoptr(MoatsInstance) before = instance;
    instance = moats_bad_example_change(before, ks[i], &before->epsilon);
    g_autoptr(MoatsInstance) fresh = moats_bad_example_new_with_tour(ks[i], &before->epsilon);
    assert_same_file(instance, fresh);
  }
}

static void
test_own_stops_are_kept(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) before = moats_generate_bad_example(6, &epsilon);
  const double steps[] = { 9, 12, 14.5, 53 }, like[] = { 7, 8.5, 29 };
  const char *const captions[] = { "One.", "Two.", "Three.", "Four." }, *const kept[] = {
    "One. Two.", "Three.", "Four."
  };
  for (guint i = 0; i < G_N_ELEMENTS(steps); i++)
    moats_instance_set_bookmark(before, MOATS_ALGORITHM_BUCKETS, steps[i], captions[i]);
  g_autoptr(MoatsInstance) after = moats_bad_example_change(before, 3, &epsilon);
  g_assert_cmpuint(after->tour->len, ==, G_N_ELEMENTS(like));
  for (guint i = 0; i < G_N_ELEMENTS(like); i++) {
    g_assert_cmpfloat(moats_instance_bookmark(after, i)->step, ==, like[i]);
    g_assert_cmpstr(moats_instance_bookmark(after, i)->caption, ==, kept[i]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/bad-example/file-has-this-tour", test_file_has_this_tour);
  g_test_add_func("/bad-example/true-at-any-k", test_true_at_any_k);
  g_test_add_func("/bad-example/change", test_change);
  g_test_add_func("/bad-example/own-stops-are-kept", test_own_stops_are_kept);
  return g_test_run();
}
