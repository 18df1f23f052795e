/* The numbers under the picture. They are its legend too, and in the end the equation. */
#pragma once

#include "paint/scene.h"
#include "reduction/cover.h"

/* `cover` may be NULL. */
void moats_draw_reduction_footer(MoatsScene *scene, const MoatsReduction *reduction,
                                 const MoatsCover *cover, double position, MoatsBox box);
