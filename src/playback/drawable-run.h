/* A run together with what is worked out once to draw it: its geometry and its moats' hues. */
#pragma once

#include "engine/moment.h"
#include "playback/geometry.h"

/* A drawable run is reference-counted and immutable. */
typedef struct MoatsDrawableRun {
  MoatsRun *run;
  MoatsGeometry *geometry;
  guint8 *hues;   /* by moat: an index into the theme's; moats that touch differ where they can */
  double usual_y; /* the mean y of the sets, weighted by itself */
  guint fullest_arc; /* the costliest of those with the most load for their cost; or MOATS_NONE */
  struct MoatsDrawableRun *folded; /* the same run in a folded geometry, or NULL */
} MoatsDrawableRun;

/* The run and the geometry must be of the same instance. */
MoatsDrawableRun *moats_drawable_run_new(const MoatsRun *run, const MoatsGeometry *geometry);
MoatsDrawableRun *moats_drawable_run_ref(const MoatsDrawableRun *self);
void moats_drawable_run_unref(MoatsDrawableRun *self);

/* Returns the folded form if it is wanted and there is one, and otherwise `self`. */
static inline const MoatsDrawableRun *
moats_drawable_run_fold(const MoatsDrawableRun *self, gboolean wanted)
{
  return wanted && self->folded != NULL ? self->folded : self;
}

/* Returns 1 for a cost or a y that counts at this moment, and falls to 0 for one that has become
 * tiny beside the growth so far, as ε does. */
double moats_drawable_run_weigh(const MoatsDrawableRun *self, const MoatsMoment *moment,
                                double amount);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDrawableRun, moats_drawable_run_unref)
