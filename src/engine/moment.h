/* A place on the timeline of a run, also inside a step. */
#pragma once

#include "engine/run.h"

/* The raise takes this share of an iteration on the timeline, and the purchase takes the rest. */
#define MOATS_RAISE_SHARE 0.625

typedef enum {
  MOATS_PHASE_START,
  MOATS_PHASE_GROWTH,
  MOATS_PHASE_DELETE,
  MOATS_PHASE_TREE,
} MoatsPhase;

/* A moment is a plain value that borrows its run. Position 13.5 is step 14 with progress 0.5, and
 * position 14 is step 14 complete. */
typedef struct {
  const MoatsRun *run;
  MoatsPhase phase;
  guint step;
  double progress; /* in (0, 1] */
  double raise;    /* in growth, how far the raise is; otherwise 1 */
  double purchase; /* in growth, how far the purchase is; otherwise 1 */
} MoatsMoment;

MoatsMoment moats_moment_at(const MoatsRun *run, double position);

/* Converts a step as commands number them, where 13.6 is 60% through the raise of iteration 14. */
double moats_position_of_step(const MoatsRun *run, double step);

/* Returns the iteration whose arc is being bought or tested, or 0. */
guint moats_moment_iteration(const MoatsMoment *self);

/* Returns the arc that is being bought or tested, or MOATS_NONE. */
guint moats_moment_arc(const MoatsMoment *self);

/* Returns the whole step before this moment, or 0 at the start. */
static inline guint
moats_moment_previous_step(const MoatsMoment *self)
{
  return self->step > 0 ? self->step - 1 : 0;
}

/* Returns the step whose moats and rates apply: the previous one until half the purchase. */
guint moats_moment_paying_step(const MoatsMoment *self);

/* Returns whether the moats are growing. */
gboolean moats_moment_is_raising(const MoatsMoment *self);

/* These are rounded, for drawing. The growth is the time that has passed so far between two steps:
 * a set's y, or the amount of a payment. */
double moats_moment_growth(const MoatsMoment *self, guint from, guint until);
double moats_moment_fill(const MoatsMoment *self, guint bucket);
double moats_moment_dual(const MoatsMoment *self);

/* These are exact, for text. An arc's load is the sum of its buckets' levels. */
void moats_moment_get_growth(const MoatsMoment *self, guint from, guint until, MoatsNumber *growth);
void moats_moment_get_load(const MoatsMoment *self, guint arc, MoatsNumber *load);
void moats_moment_get_level(const MoatsMoment *self, guint bucket, MoatsNumber *level);
void moats_moment_get_dual(const MoatsMoment *self, MoatsNumber *dual);

/* Loads only grow, so dividing by the overload at the end makes every earlier dual feasible too. */
void moats_moment_get_lower_bound(const MoatsMoment *self, MoatsNumber *bound);
