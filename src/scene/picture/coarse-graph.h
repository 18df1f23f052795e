/* The graph of a coarse picture. Arcs in the same state look the same, so each costs only a speck.
 * The functions are in the order of drawing, and the patches of moats go over the ground. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"
#include "playback/projection.h"

/* The arcs that the moment does not have. Returns the others in sight, in a list to be freed. */
GArray *moats_draw_coarse_unbought_arcs(MoatsScene *scene, const MoatsProjection *projection,
                                        const MoatsMoment *moment);
void moats_draw_coarse_bought_arcs(MoatsScene *scene, const MoatsProjection *projection,
                                   const MoatsMoment *moment, const GArray *bought);
void moats_draw_coarse_vertices(MoatsScene *scene, const MoatsProjection *projection,
                                const MoatsMoment *moment);
