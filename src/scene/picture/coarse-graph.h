/* Draws the graph of a coarse picture. Arcs in the same state share a pen, so each costs only a
 * packed shape. The functions are in the order of drawing; the moats go after the first. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/projection.h"

/* Draws unbought and deleted arcs. Returns the other arcs in sight, in a list to be freed. */
GArray *moats_draw_coarse_unbought_arcs(MoatsScene *scene, const MoatsProjection *projection,
                                        const MoatsMoment *moment);
void moats_draw_coarse_bought_arcs(MoatsScene *scene, const MoatsProjection *projection,
                                   const MoatsMoment *moment, const GArray *bought);
void moats_draw_coarse_vertices(MoatsScene *scene, const MoatsProjection *projection,
                                const MoatsMoment *moment);
