/* Rigid motions that fit finished drawings to a screen. */
#pragma once

#include "layout/component.h"

/* Turns the component so that it lies low and level, with vertex 0 towards the top left. */
void moats_lay_flat(MoatsComponent *component);

/* Moves the components into rows, tallest first, that together are about `aspect` times as wide as
 * high. */
void moats_pack_in_rows(GArray *components, double aspect);
