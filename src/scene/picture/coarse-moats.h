/* Draws the moats of a coarse picture: a disc on each member that keeps clear of vertices outside,
 * and a band where the discs of a bought arc do not meet. A shared vertex shows one moat. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/drawable-run.h"
#include "playback/projection.h"

/* `arcs` must include the bought arcs in sight. Takes O(vertices + members of moats). */
void moats_draw_coarse_moats(MoatsScene *scene, const MoatsDrawableRun *drawable,
                             const MoatsProjection *projection, const MoatsMoment *moment,
                             const GArray *arcs);
