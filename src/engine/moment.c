#include "engine/moment.h"

#include "engine/state.h"

/* A position is a double, so a raise is rounded to this many parts. Step 0.6 is then exactly
 * 3/5. */
#define RAISE_PARTS 100000000L

static MoatsPhase
phase_of(const MoatsRun *run, guint step)
{
  if (step == 0)
    return MOATS_PHASE_START;
  if (step <= run->iterations->len)
    return MOATS_PHASE_GROWTH;
  return step < moats_run_last_step(run) ? MOATS_PHASE_DELETE : MOATS_PHASE_TREE;
}

MoatsMoment
moats_moment_at(const MoatsRun *run, double position)
{
  position = CLAMP(position, 0, moats_run_last_step(run));
  MoatsMoment self = { .run = run, .step = (guint)ceil(position), .raise = 1, .purchase = 1 };
  self.phase = phase_of(run, self.step);
  self.progress = position - self.step + 1;
  if (self.phase == MOATS_PHASE_GROWTH) {
    self.raise = MIN(self.progress / MOATS_RAISE_SHARE, 1);
    self.purchase = MAX(self.progress - MOATS_RAISE_SHARE, 0) / (1 - MOATS_RAISE_SHARE);
  }
  return self;
}

double
moats_position_of_step(const MoatsRun *run, double step)
{
  double whole = floor(step);
  return whole < run->iterations->len ? whole + (step - whole) * MOATS_RAISE_SHARE : step;
}

guint
moats_moment_iteration(const MoatsMoment *self)
{
  if (self->phase == MOATS_PHASE_DELETE)
    return moats_run_mirror_step(self->run, self->step);
  return self->phase == MOATS_PHASE_GROWTH ? self->step : 0;
}

guint
moats_moment_arc(const MoatsMoment *self)
{
  guint iteration = moats_moment_iteration(self);
  return iteration > 0 ? moats_run_iteration(self->run, iteration)->arc : MOATS_NONE;
}

guint
moats_moment_paying_step(const MoatsMoment *self)
{
  return self->purchase < 0.5 ? self->step - 1 : self->step;
}

gboolean
moats_moment_is_raising(const MoatsMoment *self)
{
  return self->raise < 1 && moats_run_grows(self->run, self->step);
}

double
moats_moment_growth(const MoatsMoment *self, guint from, guint until)
{
  if (from >= self->step)
    return 0;
  double end = moats_run_time(self->run, MIN(until, self->step))->rounded;
  if (until >= self->step && self->raise < 1)
    end = moats_mix(moats_run_time(self->run, self->step - 1)->rounded, end, self->raise);
  return end - moats_run_time(self->run, from)->rounded;
}

double
moats_moment_fill(const MoatsMoment *self, guint bucket)
{
  double after = moats_state_fill(self->run, self->step, bucket);
  if (!moats_moment_is_raising(self))
    return after;
  return moats_mix(moats_state_fill(self->run, self->step - 1, bucket), after, self->raise);
}

double
moats_moment_dual(const MoatsMoment *self)
{
  return moats_mix(moats_run_time(self->run, moats_moment_previous_step(self))->rounded_dual,
                   moats_run_time(self->run, self->step)->rounded_dual, self->raise);
}

/* Subtracts from a value at the end of the step what `rate` moats have yet to add to it. */
static void
rewind_to_moment(const MoatsMoment *self, guint rate, MoatsNumber *value)
{
  if (!moats_moment_is_raising(self))
    return;
  g_auto(MoatsNumber) left = { 0 };
  MoatsRational share = moats_rational_small(lround((1 - self->raise) * RAISE_PARTS), RAISE_PARTS);
  moats_run_get_growth(self->run, self->step, &left);
  moats_number_scale(&left, &left, &share);
  moats_number_add_multiple(value, &left, -(long)rate);
}

void
moats_moment_get_level(const MoatsMoment *self, guint bucket, MoatsNumber *level)
{
  moats_state_get_level(self->run, self->step, bucket, level);
  rewind_to_moment(self, moats_state_rate(self->run, moats_moment_previous_step(self), bucket),
                   level);
}

void
moats_moment_get_growth(const MoatsMoment *self, guint from, guint until, MoatsNumber *growth)
{
  moats_number_subtract(growth, &moats_run_time(self->run, CLAMP(self->step, from, until))->exact,
                        &moats_run_time(self->run, from)->exact);
  rewind_to_moment(self, from < self->step && self->step <= until, growth);
}

void
moats_moment_get_load(const MoatsMoment *self, guint arc, MoatsNumber *load)
{
  g_auto(MoatsNumber) killer = { 0 };
  moats_moment_get_level(self, moats_bucket_of(arc, 0), load);
  moats_moment_get_level(self, moats_bucket_of(arc, MOATS_KILLER_SLOT), &killer);
  moats_number_add(load, load, &killer);
}

void
moats_moment_get_dual(const MoatsMoment *self, MoatsNumber *dual)
{
  moats_state_get_dual(self->run, self->step, dual);
  rewind_to_moment(self, moats_state_count_moats(self->run, moats_moment_previous_step(self)),
                   dual);
}

void
moats_moment_get_lower_bound(const MoatsMoment *self, MoatsNumber *bound)
{
  g_auto(MoatsRational) share = moats_rational_small(1, 1);
  moats_rational_divide(&share, &share, &self->run->overload);
  moats_moment_get_dual(self, bound);
  moats_number_scale(bound, bound, &share);
}
