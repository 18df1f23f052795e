/* Draws a diagram's level bands, edges and nodes. */
#pragma once

#include "paint/scene.h"
#include "scene/proof/morph.h"

void moats_draw_diagram_graph(MoatsScene *scene, const MoatsMorph *morph);
