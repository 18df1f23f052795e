/* A run together with what is worked out once to draw it: its geometry and its moats' hues. */
#pragma once

#include "engine/run.h"
#include "playback/geometry.h"

/* A drawable run is reference-counted and immutable. */
typedef struct {
  MoatsRun *run;
  MoatsGeometry *geometry;
  guint8 *hues; /* by moat: an index into the theme's; moats that touch differ where they can */
} MoatsDrawableRun;

/* The run and the geometry must be of the same instance. */
MoatsDrawableRun *moats_drawable_run_new(const MoatsRun *run, const MoatsGeometry *geometry);
MoatsDrawableRun *moats_drawable_run_ref(const MoatsDrawableRun *self);
void moats_drawable_run_unref(MoatsDrawableRun *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDrawableRun, moats_drawable_run_unref)
