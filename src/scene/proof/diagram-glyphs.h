/* Decides how the nodes, edges and tokens of a diagram look, in the picture and in its legend. */
#pragma once

#include "model/edit.h"
#include "paint/scene.h"
#include "playback/projection.h"
#include "scene/proof/diagram.h"

void moats_draw_diagram_node(MoatsScene *scene, const MoatsDiagramNode *node, MoatsVertexKind kind,
                             MoatsPoint centre, double radius, double opacity);

MoatsPen moats_pen_of_edge(const MoatsTheme *theme, const MoatsDiagramEdge *edge,
                           const MoatsSizes *sizes);

/* Returns the colour of an edge's note, and of its charge arrow. */
MoatsColour moats_note_colour_of_edge(const MoatsTheme *theme, const MoatsDiagramEdge *edge);

void moats_draw_token(MoatsScene *scene, MoatsPoint centre, double radius, double opacity);

/* The legend lists only the styles that occur in the diagram. */
void moats_draw_diagram_legend(MoatsScene *scene, MoatsBox box, double unit,
                               const MoatsDiagram *diagram);
