/* Draws rich text from the top left of a box, at `size` or as much smaller as it takes to fit. */
#pragma once

#include "paint/scene.h"

void moats_draw_fitted_text(MoatsScene *scene, MoatsBox box, double size, const char *text,
                            MoatsColour colour);
