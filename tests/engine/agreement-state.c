#include "engine/agreement.h"
#include "engine/state.h"
#include "support/assertions.h"

double
expected_fill(const Twin *twin, guint step, guint bucket)
{
  double cost = moats_number_to_double(&moats_instance_arc(twin->instance, bucket / 2)->cost);
  return cost > 0 ? mpq_get_d(twin_step(twin, step)->buckets[bucket].level) / cost : 1;
}

static void
assert_arcs_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  g_autofree MoatsArcState *expected = g_new0(MoatsArcState, run->instance->arcs->len + 1);
  for (guint i = 1; i <= MIN(step, twin->n_iterations); i++)
    expected[twin_step(twin, i)->arc] = MOATS_ARC_BOUGHT;
  for (guint i = twin->n_iterations, decision = i + 1; i > 0 && decision <= step; i--, decision++)
    expected[twin_step(twin, i)->arc] =
        twin_step(twin, i)->kept ? MOATS_ARC_KEPT : MOATS_ARC_DELETED;

  g_autoptr(GArray) present = twin_list_arcs(twin, step);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    g_assert_cmpint(moats_state_of_arc(run, step, arc), ==, expected[arc]);
    g_assert_cmpint(moats_state_has_arc(run, step, arc), ==, moats_list_has(present, arc));
  }
}

static void
assert_buckets_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  g_auto(MoatsNumber) level = { 0 };
  for (guint b = 0; b < 2 * run->instance->arcs->len; b++) {
    const TwinBucket *expected = &twin_step(twin, step)->buckets[b];
    g_assert_cmpuint(moats_state_rate(run, step, b), ==, expected->rate);
    moats_state_get_level(run, step, b, &level);
    moats_assert_rational(&level.value, expected->level);
    g_assert_cmpfloat_with_epsilon(moats_state_fill(run, step, b), expected_fill(twin, step, b),
                                   FILL_TOLERANCE);
    if (expected->rate > 0) {
      g_assert_cmpint(moats_run_bucket_kind(run, b), ==, expected->kind);
      g_assert_cmpuint(moats_bucket_slot(b), <, moats_run_count_slots(run, moats_bucket_arc(b)));
    }
  }
}

static TwinMoat
gather_moat(const MoatsRun *run, guint step, guint moat)
{
  TwinMoat gathered = { 0 };
  MoatsSlice joins = moats_state_members(run, step, moat);
  for (guint i = 0; i < joins.length; i++) {
    guint vertex = moats_run_join(run, joins.items[i])->vertex;
    g_assert_false(twin_has(gathered.members, vertex));
    gathered.members |= twin_only(vertex);
    if (moats_state_in_core(run, step, vertex))
      gathered.core |= twin_only(vertex);
  }
  return gathered;
}

static void
assert_moats_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  guint n_moats = 0;
  VertexSet cores = 0;
  for (guint moat = 0; moat < run->moats->len; moat++) {
    TwinMoat actual = gather_moat(run, step, moat);
    const TwinMoat *expected = expected_moat(run, twin, step, moat);
    g_assert_cmphex(actual.members, ==, expected != NULL ? expected->members : 0);
    g_assert_cmphex(actual.core, ==, expected != NULL ? expected->core : 0);
    g_assert_cmphex(actual.core & cores, ==, 0);
    cores |= actual.core;
    n_moats += expected != NULL ? 1 : 0;
  }
  g_assert_cmpuint(n_moats, ==, twin_step(twin, step)->shape.n_moats);
  g_assert_cmpuint(moats_state_count_moats(run, step), ==, n_moats);
}

static void
assert_holders_agree(const MoatsRun *run, const Twin *twin, guint step, guint vertex)
{
  g_autoptr(GArray) expected = moats_list_new();
  for (guint number = 0; number < run->moats->len; number++) {
    const TwinMoat *moat = expected_moat(run, twin, step, number);
    gboolean holds = moat != NULL && twin_has(moat->members, vertex);
    g_assert_cmpint(moats_state_holds(run, step, number, vertex), ==, holds);
    if (holds)
      moats_list_add(expected, number);
  }
  g_autoptr(GArray) holders = moats_list_new();
  moats_state_get_moats_at(run, step, vertex, holders);
  moats_assert_list(holders, expected);
}

static void
assert_payers_agree(const MoatsRun *run, const Twin *twin, guint step, guint arc)
{
  g_autoptr(GArray) expected = moats_list_new();
  for (guint number = 0; number < run->moats->len; number++) {
    const TwinMoat *moat = expected_moat(run, twin, step, number);
    if (moat != NULL && twin_enters(twin, arc, moat))
      moats_list_add(expected, number);
  }
  g_autoptr(GArray) payers = moats_state_list_payers(run, step, arc);
  moats_assert_list(payers, expected);
}

/* Returns the time until a paid bucket is full, were its level higher by `slack` of its
 * capacity. */
static double
expected_wait(const Twin *twin, guint step, guint bucket, double slack)
{
  double cost = moats_number_to_double(&moats_instance_arc(twin->instance, bucket / 2)->cost);
  return (1 - expected_fill(twin, step, bucket) - slack) * cost /
         twin_step(twin, step)->buckets[bucket].rate;
}

/* Lists the bucket that buys, and then the others from the lowest. */
static GArray *
list_ties_buyer_first(const TwinStep *step)
{
  guint buyer = 2 * step->arc + (step->kind == MOATS_BUCKET_KILLER ? 1 : 0);
  GArray *ties = moats_list_new();
  moats_list_add(ties, buyer);
  for (guint i = 0; i < step->ties->len; i++)
    if (moats_list_get(step->ties, i) != buyer)
      moats_list_add(ties, moats_list_get(step->ties, i));
  return ties;
}

static void
assert_soonest_first(const Twin *twin, guint step, const GArray *paid)
{
  g_autoptr(GArray) ties = list_ties_buyer_first(twin_step(twin, step + 1));
  for (guint i = 0; i < paid->len; i++) {
    guint bucket = moats_list_get(paid, i);
    if (i < ties->len)
      g_assert_cmpuint(bucket, ==, moats_list_get(ties, i));
    else if (i > ties->len)
      g_assert_cmpfloat(expected_wait(twin, step, moats_list_get(paid, i - 1), FILL_TOLERANCE), <=,
                        expected_wait(twin, step, bucket, -FILL_TOLERANCE));
  }
}

static void
assert_paid_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  const guint few = 3;
  g_autoptr(GArray) expected = moats_list_new();
  for (guint b = 0; b < 2 * run->instance->arcs->len; b++)
    if (twin_step(twin, step)->buckets[b].rate > 0)
      moats_list_add(expected, b);

  guint n_paid;
  g_autoptr(GArray) all = moats_state_list_paid(run, step, G_MAXUINT, &n_paid);
  g_autoptr(GArray) first = moats_state_list_paid(run, step, few, &n_paid);
  g_assert_cmpuint(n_paid, ==, expected->len);
  assert_soonest_first(twin, step, all);

  g_autoptr(GArray) start = g_array_copy(all);
  moats_assert_list(first, g_array_set_size(start, MIN(few, all->len)));
  moats_list_sort(all);
  moats_assert_list(all, expected);
}

void
assert_state_agrees(const MoatsRun *run, const Twin *twin, guint step)
{
  assert_arcs_agree(run, twin, step);
  assert_buckets_agree(run, twin, step);
  assert_moats_agree(run, twin, step);
  assert_paid_agree(run, twin, step);
  for (guint v = 0; v < run->instance->vertices->len; v++)
    assert_holders_agree(run, twin, step, v);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    assert_payers_agree(run, twin, step, arc);

  g_auto(MoatsNumber) dual = { 0 };
  moats_state_get_dual(run, step, &dual);
  moats_assert_rational(&dual.value, twin_step(twin, step)->dual);
  if (step > 0 && step <= twin->n_iterations) {
    g_autoptr(GArray) ties = moats_state_list_ties(run, step);
    moats_assert_list(ties, twin_step(twin, step)->ties);
  }
}
