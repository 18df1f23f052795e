/* Tests of what the twin's instances are too small to reach. */
#include <float.h>

#include "base/bit-set.h"
#include "base/error.h"
#include "base/time-heap.h"
#include "engine/solve.h"
#include "model/generate.h"

#define N_ITEMS 3000

static void
test_bit_set(void)
{
  const guint limit = 64 * 64 * 64 + 1;
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  g_autofree gboolean *held = g_new0(gboolean, limit);
  g_auto(MoatsBitSet) set = { 0 };
  moats_bit_set_init(&set, limit);
  for (guint i = 0; i < N_ITEMS; i++) {
    guint added = i == 0 ? limit - 1 : g_rand_int(random) % limit;
    guint removed = g_rand_int(random) % (limit - 1);
    moats_bit_set_add(&set, added);
    held[added] = TRUE;
    moats_bit_set_remove(&set, removed);
    held[removed] = FALSE;
  }
  for (guint item = 0; item < limit; item++) {
    g_assert_cmpint(moats_bit_set_has(&set, item), ==, held[item]);
    if (!held[item])
      continue;
    g_assert_cmpuint(moats_bit_set_lowest(&set), ==, item);
    moats_bit_set_remove(&set, item);
  }
  g_assert_cmpuint(set.length, ==, 0);
}

static void
test_time_heap(void)
{
  MoatsTimeHeap heap = { 0 };
  for (guint i = 0; i < N_ITEMS; i++) {
    guint item = i * 1013 % N_ITEMS;
    moats_time_heap_add(&heap, item / 2.0, item);
  }
  for (guint item = 0; item < N_ITEMS; item++) {
    g_assert_cmpfloat(moats_time_heap_earliest(&heap), ==, item / 2.0);
    const MoatsTimeHeapBin *taken = moats_time_heap_take(&heap);
    g_assert_cmpuint(taken->length, ==, 1);
    g_assert_cmpuint(taken->entries[0].item, ==, item);
  }
  g_assert_true(isinf(moats_time_heap_earliest(&heap)));
  moats_time_heap_clear(&heap);
}

static void
test_time_heap_batches(void)
{
  MoatsTimeHeap heap = { 0 };
  const double times[] = { DBL_MAX, 3 + 1e-13, 3, 3 + 1e-9, DBL_TRUE_MIN };
  for (guint i = 0; i < G_N_ELEMENTS(times); i++)
    moats_time_heap_add(&heap, times[i], i);
  g_assert_cmpuint(moats_time_heap_take(&heap)->entries[0].item, ==, 4);
  g_assert_cmpuint(moats_time_heap_take(&heap)->length, ==, 2);

  /* Times in the past come first, and together. */
  moats_time_heap_add(&heap, 2, 5);
  moats_time_heap_add(&heap, -INFINITY, 6);
  g_assert_cmpfloat(moats_time_heap_earliest(&heap), ==, -INFINITY);
  g_assert_cmpuint(moats_time_heap_take(&heap)->length, ==, 2);
  g_assert_cmpuint(moats_time_heap_take(&heap)->entries[0].item, ==, 3);
  g_assert_cmpfloat(moats_time_heap_earliest(&heap), ==, DBL_MAX);
  g_assert_cmpuint(moats_time_heap_take(&heap)->entries[0].item, ==, 0);
  moats_time_heap_clear(&heap);
}

static void
add_arc(MoatsInstance *instance, guint tail, guint head, long cost)
{
  MoatsNumber number = moats_number_whole(cost);
  moats_instance_add_arc(instance, tail, head, &number);
}

/* Each terminal kills the moat of the one before it, and then takes in all that it held. */
static void
test_quadratic_history(void)
{
  const long n = 30000;
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  for (guint v = 0; v < n; v++) {
    g_autofree char *id = g_strdup_printf("%u", v);
    moats_instance_add_vertex(instance, id, v % 2 == 0);
  }
  moats_instance_set_root(instance, n - 1);
  MoatsNumber cost = moats_number_whole(8 * n);
  add_arc(instance, n - 1, n - 2, 8 * n);
  for (guint v = 2; v < n; v += 2) {
    add_arc(instance, v, v - 2, 4L * v);
    add_arc(instance, v - 1, v, 4L * v + 1);
    add_arc(instance, v - 2, v - 1, 1);
    cost.value.numerator += 4L * v;
  }

  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsRun) no_history =
      moats_run_new_without_history(instance, MOATS_ALGORITHM_BUCKETS, NULL, &error);
  g_assert_no_error(error);
  g_assert_cmpuint(no_history->iterations->len, ==, instance->arcs->len);
  g_assert_cmpint(moats_number_compare(&no_history->cost, &cost), ==, 0);
  g_assert_null(moats_run_new(instance, MOATS_ALGORITHM_BUCKETS, NULL, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INVALID);
}

/* In the standard algorithm a huge moat is killed and taken in by its killer, again and again. */
static void
test_inherited_grid(void)
{
  const MoatsAlgorithm algorithm = MOATS_ALGORITHM_STANDARD;
  g_autoptr(MoatsInstance) instance = moats_generate_grid(10000, 1);
  g_autoptr(MoatsRun) whole = moats_run_new(instance, algorithm, NULL, NULL);
  guint n_records = whole->joins->len + whole->rate_changes->len;
  g_autoptr(GError) error = NULL;
  g_assert_null(moats_run_new_with_limit(instance, algorithm, TRUE, n_records - 1, NULL, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INVALID);
  g_assert_nonnull(strstr(error->message, "standard algorithm is too long to show"));

  /* This limit is high enough only if ended moats are forgotten. */
  g_autoptr(MoatsRun) no_history =
      moats_run_new_with_limit(instance, algorithm, FALSE, 200000, NULL, NULL);
  g_assert_nonnull(no_history);
  g_assert_cmpmem(no_history->iterations->data,
                  no_history->iterations->len * sizeof(MoatsIteration), whole->iterations->data,
                  whole->iterations->len * sizeof(MoatsIteration));
}

/* Every moat takes in the same long path of Steiner vertices, so none of it can be forgotten. */
static void
test_shared_path(void)
{
  const guint n = 300;
  g_autoptr(MoatsInstance) instance = moats_instance_new();
  for (guint v = 0; v <= 2 * n; v++) {
    g_autofree char *id = g_strdup_printf("%u", v);
    moats_instance_add_vertex(instance, id, v > n);
  }
  moats_instance_set_root(instance, 0);
  for (guint v = 1; v <= n; v++) {
    add_arc(instance, v - 1, v, 1);
    add_arc(instance, n, n + v, 1);
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(MoatsRun) run =
      moats_run_new_with_limit(instance, MOATS_ALGORITHM_BUCKETS, FALSE, 2 * n * n, NULL, &error);
  g_assert_no_error(error);
  g_assert_null(
      moats_run_new_with_limit(instance, MOATS_ALGORITHM_BUCKETS, FALSE, n * n / 2, NULL, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INVALID);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/large/bit-set", test_bit_set);
  g_test_add_func("/large/time-heap", test_time_heap);
  g_test_add_func("/large/time-heap-batches", test_time_heap_batches);
  g_test_add_func("/large/quadratic-history", test_quadratic_history);
  g_test_add_func("/large/inherited-grid", test_inherited_grid);
  g_test_add_func("/large/shared-path", test_shared_path);
  return g_test_run();
}
