/* The parts of a diagram's picture, back to front. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/morph.h"

/* diagram-graph.c */
void moats_draw_diagram_bands(MoatsScene *scene, const MoatsMorph *morph);
void moats_draw_diagram_strands(MoatsScene *scene, const MoatsMorph *morph);
void moats_draw_diagram_spots(MoatsScene *scene, const MoatsMorph *morph);

/* diagram-notes.c. Names, notes, charges and tokens; at `handed` = 1 all tokens have moved. */
void moats_draw_diagram_notes(MoatsScene *scene, const MoatsMorph *morph, double handed);
