/* Draws highlights, as a glow under an arc or a ring around a vertex, and the locator. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/highlight.h"
#include "playback/projection.h"

/* `part` is what the caller draws next: MOATS_PART_ARC or MOATS_PART_VERTEX. */
void moats_draw_highlights(MoatsScene *scene, const MoatsProjection *projection,
                           const GArray *highlights, MoatsPart part);

/* The locator is a circle around the arc of the step, where that is too short to be noticed. */
typedef struct {
  MoatsPoint centre;
  double radius; /* 0 if there is none */
} MoatsLocator;

MoatsLocator moats_find_locator(const MoatsProjection *projection, const MoatsMoment *moment);
void moats_draw_locator(MoatsScene *scene, const MoatsProjection *projection,
                        const MoatsMoment *moment);
