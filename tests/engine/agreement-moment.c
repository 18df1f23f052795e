#include <float.h>

#include "engine/agreement.h"
#include "engine/moment.h"

static MoatsPhase
expected_phase(const Twin *twin, guint step)
{
  if (step == 0)
    return MOATS_PHASE_START;
  if (step == 2 * twin->n_iterations + 1)
    return MOATS_PHASE_TREE;
  return step <= twin->n_iterations ? MOATS_PHASE_GROWTH : MOATS_PHASE_DELETE;
}

static void
assert_place_agrees(const MoatsMoment *moment, const Twin *twin, guint step)
{
  MoatsPhase phase = expected_phase(twin, step);
  guint iteration = phase == MOATS_PHASE_GROWTH ? step : 0;
  if (phase == MOATS_PHASE_DELETE)
    iteration = twin->n_iterations - (step - twin->n_iterations - 1);
  g_assert_cmpuint(moment->step, ==, step);
  g_assert_cmpint(moment->phase, ==, phase);
  g_assert_cmpuint(moats_moment_iteration(moment), ==, iteration);
  g_assert_cmpuint(moats_moment_arc(moment), ==,
                   iteration > 0 ? twin_step(twin, iteration)->arc : MOATS_NONE);
}

/* The moment is `raised` of the way from the levels of step `from` to those of the next. */
static void
assert_levels_agree(const MoatsMoment *moment, const Twin *twin, guint from, double raised)
{
  for (guint b = 0; b < 2 * twin->instance->arcs->len; b++) {
    double fill = moats_mix(expected_fill(twin, from, b), expected_fill(twin, from + 1, b), raised);
    g_assert_cmpfloat_with_epsilon(moats_moment_fill(moment, b), fill, FILL_TOLERANCE);
  }
  double dual = moats_mix(mpq_get_d(twin_step(twin, from)->dual),
                          mpq_get_d(twin_step(twin, from + 1)->dual), raised);
  g_assert_cmpfloat_with_epsilon(moats_moment_dual(moment), dual, 1e-12 * dual + DBL_MIN);
}

void
assert_moments_agree(const MoatsRun *run, const Twin *twin, guint step)
{
  MoatsMoment complete = moats_moment_at(run, moats_position_of_step(run, step));
  assert_place_agrees(&complete, twin, step);
  assert_levels_agree(&complete, twin, step, 0);
  g_assert_cmpuint(moats_moment_paying_step(&complete), ==, step);
  if (step == 0)
    return;

  MoatsMoment early = moats_moment_at(run, moats_position_of_step(run, step - 0.75));
  assert_place_agrees(&early, twin, step);
  assert_levels_agree(&early, twin, step - 1, 0.25);
  g_assert_cmpuint(moats_moment_paying_step(&early), ==,
                   step <= twin->n_iterations ? step - 1 : step);

  MoatsMoment late = moats_moment_at(run, step - 0.125);
  assert_place_agrees(&late, twin, step);
  assert_levels_agree(&late, twin, step, 0);
  g_assert_cmpuint(moats_moment_paying_step(&late), ==, step);
}
