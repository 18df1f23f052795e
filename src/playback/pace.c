#include "playback/pace.h"

#include "engine/moment.h"

/* These are in seconds. Every raise takes as long as any other, however small its growth. */
#define RAISE 1.2
#define EMPTY_RAISE 0.12
#define PURCHASE 0.65
#define VERDICT 1.1
#define DWELL 0.4

#define SECONDS_FOR_LONG_RUN 30.0

/* Within a stretch, the timeline passes at an even rate. */
typedef struct {
  double from, to, seconds;
} Stretch;

static Stretch
stretch_at(const MoatsRun *run, double position, gboolean forward)
{
  double step = forward ? floor(position) + 1 : ceil(position);
  if (step > run->iterations->len)
    return (Stretch){ step - 1, step, VERDICT };
  double full = step - 1 + MOATS_RAISE_SHARE;
  if (forward ? position >= full : position > full)
    return (Stretch){ full, step, PURCHASE };
  return (Stretch){ step - 1, full, moats_run_grows(run, (guint)step) ? RAISE : EMPTY_RAISE };
}

void
moats_playhead_advance(MoatsPlayhead *self, const MoatsRun *run, double target, double seconds,
                       gboolean dwell)
{
  while (self->position != target) {
    double waited = fmin(self->rest, seconds);
    self->rest -= waited;
    seconds -= waited;
    if (seconds <= 0)
      return;
    gboolean forward = target > self->position;
    Stretch stretch = stretch_at(run, self->position, forward);
    double stop = forward ? fmin(stretch.to, target) : fmax(stretch.from, target);
    double needed = stretch.seconds * fabs(stop - self->position) / (stretch.to - stretch.from);
    self->position = needed <= seconds ? stop : moats_mix(self->position, stop, seconds / needed);
    seconds -= fmin(needed, seconds);
    if (dwell && self->position == floor(self->position))
      self->rest = DWELL;
  }
}

double
moats_pace_seconds(const MoatsRun *run, double from, double to)
{
  double seconds = 0;
  while (from < to) {
    Stretch stretch = stretch_at(run, from, TRUE);
    seconds += stretch.seconds * (fmin(stretch.to, to) - from) / (stretch.to - stretch.from);
    from = stretch.to;
  }
  return seconds;
}

gboolean
moats_step_is_idle(const MoatsRun *run, const MoatsRun *other, guint step)
{
  return step > 0 && step <= run->iterations->len && !moats_run_grows(run, step) &&
         (other == NULL || !moats_run_grows(other, step));
}

double
moats_pace_speedup(const MoatsRun *run)
{
  if (moats_run_last_step(run) <= MOATS_MOST_STEPS_AT_NORMAL_SPEED)
    return 1;
  guint n_raises = run->times->len - 1, n_iterations = run->iterations->len;
  double seconds = n_raises * RAISE + (n_iterations - n_raises) * EMPTY_RAISE +
                   n_iterations * (PURCHASE + VERDICT + 2 * DWELL);
  return seconds / SECONDS_FOR_LONG_RUN;
}

double
moats_matching_position(const MoatsRun *run, double position, const MoatsRun *other)
{
  double n_here = run->iterations->len, n_there = other->iterations->len;
  if (!other->solved)
    return 0;
  if (position <= n_here)
    return fmin(position, n_there);
  if (position <= 2 * n_here)
    return n_there + fmin(position - n_here, n_there);
  return position + 2 * (n_there - n_here);
}
