#include "scene/proof/diagram.h"

#include "base/list.h"
#include "paint/curve.h"

#define LANE_SHARE 0.2
#define MOST_LOOKED_AT 64U

MoatsDiagram *
moats_diagram_new(guint n_spots, guint n_strands)
{
  MoatsDiagram *self = g_new0(MoatsDiagram, 1);
  self->spots = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsSpot)), n_spots);
  self->strands = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsStrand)), n_strands);
  self->bands.limits = g_array_new(FALSE, FALSE, sizeof(double));
  self->notes = g_string_chunk_new(64);
  self->swell = 1;
  for (guint i = 0; i < n_spots; i++)
    *moats_diagram_spot(self, i) = (MoatsSpot){ .position = { NAN, NAN } };
  for (guint i = 0; i < n_strands; i++)
    *moats_diagram_strand(self, i) = (MoatsStrand){ .victim = MOATS_NONE, .lane = NAN };
  return self;
}

void
moats_diagram_free(MoatsDiagram *self)
{
  g_array_unref(self->spots);
  g_array_unref(self->strands);
  g_clear_pointer(&self->coins, g_array_unref);
  g_array_unref(self->bands.limits);
  g_string_chunk_free(self->notes);
  g_clear_pointer(&self->tracing.geometry, moats_geometry_unref);
  g_clear_pointer(&self->tracing.spots, g_array_unref);
  g_clear_pointer(&self->tracing.strands, g_array_unref);
  g_free(self->tracing.vertex_of);
  g_free(self);
}

static void
trace_spots(MoatsDiagram *self, const MoatsInstance *instance, MoatsInstance *traced)
{
  for (guint i = 0; i < self->spots->len; i++) {
    if (moats_diagram_spot(self, i)->style == MOATS_SPOT_HIDDEN)
      continue;
    guint vertex = moats_instance_add_vertex(traced, "", moats_instance_is_terminal(instance, i));
    moats_instance_vertex(traced, vertex)->position = moats_diagram_spot(self, i)->position;
    if (i == instance->root)
      moats_instance_set_root(traced, vertex);
    self->tracing.vertex_of[i] = vertex;
    moats_list_add(self->tracing.spots, i);
  }
}

static void
trace_strands(MoatsDiagram *self, MoatsInstance *traced)
{
  for (guint i = 0; i < self->strands->len; i++) {
    const MoatsStrand *strand = moats_diagram_strand(self, i);
    if (strand->style == MOATS_STRAND_HIDDEN)
      continue;
    moats_instance_add_arc(traced, self->tracing.vertex_of[strand->tail],
                           self->tracing.vertex_of[strand->head], &(MoatsNumber){ 0 });
    moats_list_add(self->tracing.strands, i);
  }
}

/* How far an arc would stay from all vertices but its ends, roughly. */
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
                        moats_box_grow(moats_curve_bounds(&curve), geometry->spacing),
                        MOST_LOOKED_AT, nearby);
  double clearance = geometry->spacing;
  for (guint i = 0; i < nearby->len; i++) {
    guint vertex = moats_list_get(nearby, i);
    if (vertex != arc->tail && vertex != arc->head)
      clearance =
          fmin(clearance, moats_curve_distance(&curve, moats_geometry_position(geometry, vertex)));
  }
  return clearance;
}

/* A cut arc is no part of the tree that was laid out, so it must find its own way. */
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
moats_diagram_seal(MoatsDiagram *self, const MoatsInstance *instance)
{
  MoatsTracing *tracing = &self->tracing;
  *tracing =
      (MoatsTracing){ NULL, moats_list_new(), moats_list_new(), moats_new_unset(self->spots->len) };
  g_autoptr(MoatsInstance) traced = moats_instance_new();
  trace_spots(self, instance, traced);
  trace_strands(self, traced);

  MoatsGeometry *geometry = tracing->geometry = moats_geometry_new(traced);
  geometry->spacing = self->spacing;
  for (guint arc = 0; arc < tracing->strands->len; arc++) {
    MoatsStrand *strand = moats_diagram_strand(self, moats_list_get(tracing->strands, arc));
    if (isnan(strand->lane))
      strand->lane = strand->style == MOATS_STRAND_CUT && geometry->lanes[arc] == 0
                         ? find_clearest_lane(geometry, arc)
                         : geometry->lanes[arc];
    geometry->lanes[arc] = strand->lane;
    geometry->widest_lane = MAX(geometry->widest_lane, fabsf(strand->lane));
  }
}
