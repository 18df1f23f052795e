/* The timeline has a block for each step, in the colour of its bucket, and taller if the moats grew
 * or the arc was kept. Where blocks would be too thin, stacked columns show their shares. */
#pragma once

#include "engine/run.h"
#include "paint/scene.h"

typedef struct {
  const MoatsRun *run;
  MoatsBox box;
  const MoatsRun *other; /* shown in a second row above, in step with `run`; or NULL */
  gboolean hides_future;
} MoatsTimeline;

double moats_timeline_x_of(const MoatsTimeline *self, double position);
double moats_timeline_position_at(const MoatsTimeline *self, double x);

/* Takes O(width), whatever the length of the run. */
void moats_timeline_draw(const MoatsTimeline *self, MoatsScene *scene, double position);
