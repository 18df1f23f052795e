#include "engine/agreement.h"
#include "model/lecture.h"
#include "support/assertions.h"

const TwinMoat *
expected_moat(const MoatsRun *run, const Twin *twin, guint step, guint moat)
{
  const TwinShape *shape = &twin_step(twin, step)->shape;
  for (guint i = 0; step < moats_run_moat(run, moat)->end && i < shape->n_moats; i++)
    if (twin_has(shape->moats[i].members, moats_run_moat(run, moat)->terminal))
      return &shape->moats[i];
  return NULL;
}

static void
assert_iteration_agrees(const MoatsRun *run, const Twin *twin, guint number)
{
  const MoatsIteration *iteration = moats_run_iteration(run, number);
  const TwinStep *expected = twin_step(twin, number);
  g_assert_cmpuint(iteration->arc, ==, expected->arc);
  g_assert_cmpint(moats_run_bucket_kind(run, moats_run_buying_bucket(run, number)), ==,
                  expected->kind);
  g_assert_cmpuint(iteration->n_moats, ==, twin_step(twin, number - 1)->shape.n_moats);
  g_assert_cmpuint(iteration->n_full, ==, expected->ties->len);
  g_assert_cmpint(iteration->kept, ==, expected->kept);

  g_auto(MoatsNumber) growth = { 0 };
  moats_run_get_growth(run, number, &growth);
  moats_assert_rational(&growth.value, expected->growth);
  g_assert_cmpint(moats_run_grows(run, number), ==, mpq_sgn(expected->growth) > 0);
}

static void
assert_ending_agrees(const MoatsRun *run, const Twin *twin, guint number)
{
  const MoatsMoat *moat = moats_run_moat(run, number);
  g_assert_cmpuint(moat->end, <=, twin->n_iterations);
  const TwinMoat *last = expected_moat(run, twin, moat->end - 1, number);
  gboolean merged =
      last != NULL && twin_survives(twin, moat->end - 1, twin_step(twin, moat->end)->arc, last);
  g_assert_cmpint(moat->merged_into != MOATS_NONE, ==, merged);
  if (merged && moat->merged_into != MOATS_NONE) {
    const TwinMoat *survivor = expected_moat(run, twin, moat->end, moat->merged_into);
    g_assert_true(survivor != NULL && twin_has(survivor->core, moat->terminal));
  }
}

void
assert_iterations_agree(const MoatsRun *run, const Twin *twin)
{
  g_assert_cmpuint(run->iterations->len, ==, twin->n_iterations);
  g_assert_cmpuint(run->n_stale_choices + twin->n_applied_choices, ==,
                   moats_instance_count_choices(run->instance, run->algorithm));
  for (guint i = 1; i <= run->iterations->len && !g_test_failed(); i++)
    assert_iteration_agrees(run, twin, i);
  for (guint moat = 0; moat < run->moats->len && !g_test_failed(); moat++)
    assert_ending_agrees(run, twin, moat);
  moats_assert_rational(&run->dual.value, twin_step(twin, twin->n_iterations)->dual);
}
