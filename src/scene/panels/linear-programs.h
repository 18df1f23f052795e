/* The three linear programs, set as mathematics: the primal, its dual and the paper's doubled dual.
 */
#pragma once

#include "engine/run.h"
#include "paint/scene.h"

/* A pointed set or moat lights the primal's constraint, and an arc that of the run's dual. */
void moats_draw_linear_programs(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                                MoatsSubject pointed);
