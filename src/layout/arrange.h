/* Rigid motions that fit finished drawings to a screen. */
#pragma once

#include "layout/component.h"

/* Rotates and mirrors the component to be low and level, with vertex 0 towards the top left. */
void moats_rotate_to_level(MoatsComponent *component);

/* Packs the components in rows, tallest first, about `aspect` times as wide as high in all. */
void moats_pack_in_rows(GArray *components, double aspect);
