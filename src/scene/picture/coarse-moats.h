/* The moats of a coarse picture, as patches of colour: a disc on each member that keeps clear of
 * vertices outside, and a band where the discs of a bought arc do not meet. A vertex in several
 * moats shows one of them. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "playback/projection.h"

/* `arcs` includes the bought arcs in sight. O(vertices + members of moats). */
void moats_draw_coarse_moats(MoatsScene *scene, const MoatsDrawableRun *drawable,
                             const MoatsProjection *projection, const MoatsMoment *moment,
                             const GArray *arcs);
