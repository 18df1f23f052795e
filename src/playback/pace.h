/* How long steps take on screen. */
#pragma once

#include "engine/run.h"

typedef struct {
  double position;
  double rest; /* seconds still to wait before moving on */
} MoatsPlayhead;

/* Moves towards `target`, in either direction, by `seconds` at normal speed. With `dwell` it waits
 * a little on each finished step, so that the step can be seen. O(steps passed). */
void moats_playhead_advance(MoatsPlayhead *self, const MoatsRun *run, double target, double seconds,
                            gboolean dwell);

/* The factor by which playback of a long run is hurried, so that all of it can be watched. */
double moats_pace_hurry(const MoatsRun *run);

/* The place in another run that is like `position`: the same iteration or the same decision of
 * reverse delete, or the end of that phase if the other run's is shorter. */
double moats_like_position(const MoatsRun *run, double position, const MoatsRun *other);
