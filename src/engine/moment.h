/* A place on the timeline of a run, also inside a step. */
#pragma once

#include "engine/run.h"

/* The part of an iteration's stretch of the timeline that its raise takes; the rest is the
 * purchase. */
#define MOATS_RAISE_SHARE 0.625

typedef enum {
  MOATS_PHASE_START,
  MOATS_PHASE_GROWTH,
  MOATS_PHASE_DELETE,
  MOATS_PHASE_TREE,
} MoatsPhase;

/* A plain value that borrows its run. Position 13.5 is step 14 with progress 0.5, and position 14
 * is step 14 complete. */
typedef struct {
  const MoatsRun *run;
  MoatsPhase phase;
  guint step;
  double progress; /* in (0, 1] */
  double raise;    /* in growth, how far the raise is; otherwise 1 */
  double purchase; /* in growth, how far the purchase is; otherwise 1 */
} MoatsMoment;

MoatsMoment moats_moment_at(const MoatsRun *run, double position);

/* The position of a step as commands number them: 13.6 is 60% through the raise of iteration 14. */
double moats_position_of_step(const MoatsRun *run, double step);

/* The iteration whose arc is being bought or tested, or 0. */
guint moats_moment_iteration(const MoatsMoment *self);

/* That arc, or MOATS_NONE. */
guint moats_moment_arc(const MoatsMoment *self);

/* The whole step before this one; step 0 follows itself. */
static inline guint
moats_moment_previous_step(const MoatsMoment *self)
{
  return self->step > 0 ? self->step - 1 : 0;
}

/* The step whose moats and rates hold now: the previous one until the purchase is half done. */
guint moats_moment_paying_step(const MoatsMoment *self);

/* Whether the moats are growing. */
gboolean moats_moment_is_raising(const MoatsMoment *self);

/* These two are rounded, for drawing. */
double moats_moment_fill(const MoatsMoment *self, guint bucket);
double moats_moment_dual(const MoatsMoment *self);

/* These two are exact, for text. */
void moats_moment_get_level(const MoatsMoment *self, guint bucket, MoatsNumber *level);
void moats_moment_get_dual(const MoatsMoment *self, MoatsNumber *dual);
