/* A diagram is a styled graph of nodes and edges that illustrates a stage of the proof. All the
 * diagrams of one iteration number nodes and edges alike, so that one can morph into the next. */
#pragma once

#include "model/algorithm.h"
#include "playback/geometry.h"

typedef enum {
  MOATS_NODE_STYLE_HIDDEN,
  MOATS_NODE_STYLE_FAINT,
  MOATS_NODE_STYLE_PLAIN,
  MOATS_NODE_STYLE_ALIVE,
  MOATS_NODE_STYLE_DEAD,
  MOATS_NODE_STYLE_ACTIVE,
  MOATS_NODE_STYLE_INACTIVE,
} MoatsNodeStyle;

/* Node v stands for vertex v, or for the strong component that is named after it. */
typedef struct {
  MoatsPoint position; /* NAN for a hidden node that has no position */
  MoatsNodeStyle style;
  guint hue;
  guint n_others; /* vertices that are contracted into it */
} MoatsDiagramNode;

/* Edges are drawn in this order, back to front. */
typedef enum {
  MOATS_EDGE_STYLE_HIDDEN,
  MOATS_EDGE_STYLE_LATER,
  MOATS_EDGE_STYLE_BOUGHT,
  MOATS_EDGE_STYLE_MINOR,
  MOATS_EDGE_STYLE_CUT,
  MOATS_EDGE_STYLE_AUXILIARY,
  MOATS_EDGE_STYLE_PASTED,
  MOATS_EDGE_STYLE_PAID,
  MOATS_EDGE_STYLE_EXPANSION,
  MOATS_EDGE_STYLE_BAD,
  MOATS_N_EDGE_STYLES,
} MoatsEdgeStyle;

typedef struct {
  guint tail, head;
  MoatsEdgeStyle style;
  MoatsBucketKind bucket; /* of a paid edge */
  guint hue;              /* of a moat that pays it */
  guint charged_to;       /* the node that it is charged to, or MOATS_NONE */
  float lane;             /* as in a geometry; NAN lets moats_diagram_finish() choose */
  const char *note;       /* may be NULL */
} MoatsDiagramEdge;

/* Token `number`, 0 or 1, of an active node goes to an edge. */
typedef struct {
  guint node, number, edge;
} MoatsDiagramToken;

/* Each level of a tree is a band between two limits, on x, or on y if the tree `grows_down`. */
typedef struct {
  GArray *limits; /* double */
  gboolean grows_down;
} MoatsLevelBands;

/* The visible part of a diagram is also kept as a geometry, to route edges and place labels. */
typedef struct {
  MoatsGeometry *geometry;
  GArray *nodes, *edges; /* by vertex and by arc of the geometry */
  guint *vertex_of;      /* by node */
} MoatsVisibleGraph;

typedef struct {
  GArray *nodes;  /* MoatsDiagramNode */
  GArray *edges;  /* MoatsDiagramEdge */
  GArray *tokens; /* MoatsDiagramToken, in the order given; NULL in other stages */
  MoatsLevelBands bands;
  GStringChunk *notes; /* holds those that are not literals */

  double spacing;          /* decides the sizes, as a geometry's does */
  double terminal_scale;   /* by which terminals are enlarged */
  gboolean has_own_layout; /* its positions have nothing to do with the instance's */
  MoatsVisibleGraph visible;
} MoatsDiagram;

/* All nodes and edges start hidden. */
MoatsDiagram *moats_diagram_new(guint n_nodes, guint n_edges);
void moats_diagram_free(MoatsDiagram *self);

/* Makes `visible`, so the diagram must not change afterwards. Takes O(n log n). */
void moats_diagram_finish(MoatsDiagram *self, const MoatsInstance *instance);

static inline MoatsDiagramNode *
moats_diagram_node(const MoatsDiagram *self, guint node)
{
  return &g_array_index(self->nodes, MoatsDiagramNode, node);
}

static inline MoatsDiagramEdge *
moats_diagram_edge(const MoatsDiagram *self, guint edge)
{
  return &g_array_index(self->edges, MoatsDiagramEdge, edge);
}
