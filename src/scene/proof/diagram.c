#include "scene/proof/diagram.h"

#include "base/list.h"
#include "paint/curve.h"

#define LANE_SHARE 0.2
#define MOST_NEARBY 64U

MoatsDiagram *
moats_diagram_new(guint n_nodes, guint n_edges)
{
  MoatsDiagram *self = g_new0(MoatsDiagram, 1);
  self->nodes = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsDiagramNode)), n_nodes);
  self->edges = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsDiagramEdge)), n_edges);
  self->bands.limits = g_array_new(FALSE, FALSE, sizeof(double));
  self->notes = g_string_chunk_new(64);
  self->terminal_scale = 1;
  for (guint i = 0; i < n_nodes; i++)
    *moats_diagram_node(self, i) = (MoatsDiagramNode){ .position = { NAN, NAN } };
  for (guint i = 0; i < n_edges; i++)
    *moats_diagram_edge(self, i) = (MoatsDiagramEdge){ .charged_to = MOATS_NONE, .lane = NAN };
  return self;
}

void
moats_diagram_free(MoatsDiagram *self)
{
  g_array_unref(self->nodes);
  g_array_unref(self->edges);
  g_clear_pointer(&self->tokens, g_array_unref);
  g_array_unref(self->bands.limits);
  g_string_chunk_free(self->notes);
  g_clear_pointer(&self->visible.geometry, moats_geometry_unref);
  g_clear_pointer(&self->visible.nodes, g_array_unref);
  g_clear_pointer(&self->visible.edges, g_array_unref);
  g_free(self->visible.vertex_of);
  g_free(self);
}

static void
add_visible_nodes(MoatsDiagram *self, const MoatsInstance *instance, MoatsInstance *graph)
{
  for (guint i = 0; i < self->nodes->len; i++) {
    if (moats_diagram_node(self, i)->style == MOATS_NODE_STYLE_HIDDEN)
      continue;
    guint vertex = moats_instance_add_vertex(graph, "", moats_instance_is_terminal(instance, i));
    moats_instance_vertex(graph, vertex)->position = moats_diagram_node(self, i)->position;
    if (i == instance->root)
      moats_instance_set_root(graph, vertex);
    self->visible.vertex_of[i] = vertex;
    moats_list_add(self->visible.nodes, i);
  }
}

static void
add_visible_edges(MoatsDiagram *self, MoatsInstance *graph)
{
  for (guint i = 0; i < self->edges->len; i++) {
    const MoatsDiagramEdge *edge = moats_diagram_edge(self, i);
    if (edge->style == MOATS_EDGE_STYLE_HIDDEN)
      continue;
    moats_instance_add_arc(graph, self->visible.vertex_of[edge->tail],
                           self->visible.vertex_of[edge->head], &(MoatsNumber){ 0 });
    moats_list_add(self->visible.edges, i);
  }
}

/* Estimates how far an arc in this lane would stay from all vertices but its ends. */
static double
measure_clearance(const MoatsGeometry *geometry, guint number, float lane)
{
  const MoatsArc *arc = moats_instance_arc(geometry->instance, number);
  MoatsPoint tail = moats_geometry_position(geometry, arc->tail),
             head = moats_geometry_position(geometry, arc->head);
  double bulge = LANE_SHARE * lane * fmin(moats_point_distance(tail, head), geometry->spacing);
  MoatsCurve curve = moats_curve_bent(tail, head, -bulge); /* y points up here */
  g_autoptr(GArray) nearby = moats_list_new();
  moats_box_tree_search(geometry->vertex_tree,
                        moats_box_grow(moats_curve_bounds(&curve), geometry->spacing), MOST_NEARBY,
                        nearby);
  double clearance = geometry->spacing;
  for (guint i = 0; i < nearby->len; i++) {
    guint vertex = moats_list_get(nearby, i);
    if (vertex != arc->tail && vertex != arc->head)
      clearance =
          fmin(clearance, moats_curve_distance(&curve, moats_geometry_position(geometry, vertex)));
  }
  return clearance;
}

/* A cut arc is not in the tree that was laid out, so it may have to bend around nodes. */
static float
find_clearest_lane(const MoatsGeometry *geometry, guint arc)
{
  static const float lanes[] = { 0, 0.7F, -0.7F, 1.5F, -1.5F, 2.5F, -2.5F };
  float best = 0;
  for (guint i = 1; i < G_N_ELEMENTS(lanes); i++)
    if (measure_clearance(geometry, arc, lanes[i]) > 1.1 * measure_clearance(geometry, arc, best))
      best = lanes[i];
  return best;
}

void
moats_diagram_finish(MoatsDiagram *self, const MoatsInstance *instance)
{
  MoatsVisibleGraph *visible = &self->visible;
  *visible = (MoatsVisibleGraph){ NULL, moats_list_new(), moats_list_new(),
                                  moats_new_unset(self->nodes->len) };
  g_autoptr(MoatsInstance) graph = moats_instance_new();
  add_visible_nodes(self, instance, graph);
  add_visible_edges(self, graph);

  MoatsGeometry *geometry = visible->geometry = moats_geometry_new(graph);
  geometry->spacing = self->spacing;
  for (guint arc = 0; arc < visible->edges->len; arc++) {
    MoatsDiagramEdge *edge = moats_diagram_edge(self, moats_list_get(visible->edges, arc));
    /* The two arcs of an undirected edge can differ in the proof, so each keeps its own line. */
    if (geometry->opposite[arc] != MOATS_NONE && (isnan(edge->lane) || edge->lane == 0))
      edge->lane = 0.5F;
    geometry->opposite[arc] = MOATS_NONE;
    if (isnan(edge->lane))
      edge->lane = edge->style == MOATS_EDGE_STYLE_CUT && geometry->lanes[arc] == 0
                       ? find_clearest_lane(geometry, arc)
                       : geometry->lanes[arc];
    geometry->lanes[arc] = edge->lane;
    geometry->widest_lane = MAX(geometry->widest_lane, fabsf(edge->lane));
  }
}
