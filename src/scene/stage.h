/* A run made ready to be drawn. */
#pragma once

#include "engine/run.h"
#include "scene/figure.h"

/* Counted and immutable. */
typedef struct {
  MoatsRun *run;
  MoatsFigure *figure;
  guint8 *hues; /* by moat: an index into the theme's; moats that touch differ where they can */
} MoatsStage;

/* The run and the figure are of the same instance. */
MoatsStage *moats_stage_new(const MoatsRun *run, const MoatsFigure *figure);
MoatsStage *moats_stage_ref(const MoatsStage *self);
void moats_stage_unref(MoatsStage *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsStage, moats_stage_unref)
