/* Pointing things out: a glow under an arc, a ring around a vertex. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/highlight.h"
#include "playback/projection.h"

/* What goes under the arcs, or what goes under the vertices. */
void moats_draw_highlights(MoatsScene *scene, const MoatsProjection *projection,
                           const GArray *highlights, MoatsPart part);

/* A circle that leads the eye to the arc of the step, where that is too short to be noticed. */
typedef struct {
  MoatsPoint centre;
  double radius; /* 0 if there is none */
} MoatsLocator;

MoatsLocator moats_find_locator(const MoatsProjection *projection, const MoatsMoment *moment);
void moats_draw_locator(MoatsScene *scene, const MoatsProjection *projection,
                        const MoatsMoment *moment);
