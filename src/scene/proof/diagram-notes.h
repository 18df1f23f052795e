/* Draws what lies on top of a diagram's graph: names, notes, charge arrows and tokens. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/morph.h"

/* The tokens fly to their edges as `handed_out` goes from 0 to 1. */
void moats_draw_diagram_notes(MoatsScene *scene, const MoatsMorph *morph, double handed_out);
