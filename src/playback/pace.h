/* How long steps take on screen, and which positions of two runs belong together. */
#pragma once

#include "engine/run.h"

#define MOATS_MOST_STEPS_AT_NORMAL_SPEED 340

typedef struct {
  double position;
  double rest; /* seconds still to wait before moving on */
} MoatsPlayhead;

/* Moves towards `target`, in either direction, by `seconds` at normal speed. With `dwell` it waits
 * a little on each finished step, so that the step can be seen. Takes O(steps passed). */
void moats_playhead_advance(MoatsPlayhead *self, const MoatsRun *run, double target, double seconds,
                            gboolean dwell);

/* Returns the time from one position to a later one at normal speed. Takes O(steps between). */
double moats_pace_seconds(const MoatsRun *run, double from, double to);

/* Returns whether a step has no growth, in `other` either unless that is NULL. */
gboolean moats_step_is_idle(const MoatsRun *run, const MoatsRun *other, guint step);

/* Returns the factor by which a long run is sped up, so that all of it can be watched. */
double moats_pace_speedup(const MoatsRun *run);

/* Returns the position in `other` of the same iteration or the same test of reverse delete, or the
 * end of that phase if it is shorter there. */
double moats_matching_position(const MoatsRun *run, double position, const MoatsRun *other);
