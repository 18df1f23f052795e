/* How the spots, strands and tokens of a diagram look, in the picture and in its legend. */
#pragma once

#include "model/edit.h"
#include "paint/scene.h"
#include "playback/projection.h"
#include "scene/proof/proof-diagrams.h"

void moats_draw_spot(MoatsScene *scene, const MoatsSpot *spot, MoatsVertexKind role,
                     MoatsPoint centre, double radius, double opacity);

MoatsPen moats_pen_of_strand(const MoatsTheme *theme, const MoatsStrand *strand,
                             const MoatsSizes *sizes);

/* The colour of a strand's note, and of the tether from a killer arc. */
MoatsColour moats_word_colour_of_strand(const MoatsTheme *theme, const MoatsStrand *strand);

void moats_draw_coin(MoatsScene *scene, MoatsPoint centre, double radius, double opacity);

/* Of the styles that occur in the diagram. */
void moats_draw_diagram_legend(MoatsScene *scene, MoatsBox box, double unit,
                               const MoatsDiagram *diagram);
