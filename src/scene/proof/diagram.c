#include "scene/proof/diagram.h"

#include "model/index.h"

MoatsDiagram *
moats_diagram_new(guint n_spots, guint n_lines)
{
  MoatsDiagram *self = g_new0(MoatsDiagram, 1);
  self->spots = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsSpot)), n_spots);
  self->lines = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(MoatsLine)), n_lines);
  self->bands.limits = g_array_new(FALSE, FALSE, sizeof(double));
  self->notes = g_string_chunk_new(64);
  self->swell = 1;
  for (guint i = 0; i < n_spots; i++)
    *moats_diagram_spot(self, i) = (MoatsSpot){ .position = { NAN, NAN } };
  for (guint i = 0; i < n_lines; i++)
    *moats_diagram_line(self, i) = (MoatsLine){ .victim = MOATS_NONE, .lane = NAN };
  return self;
}

void
moats_diagram_free(MoatsDiagram *self)
{
  g_array_unref(self->spots);
  g_array_unref(self->lines);
  g_clear_pointer(&self->coins, g_array_unref);
  g_array_unref(self->bands.limits);
  g_string_chunk_free(self->notes);
  g_clear_pointer(&self->tracing.figure, moats_figure_unref);
  g_clear_pointer(&self->tracing.spots, g_array_unref);
  g_clear_pointer(&self->tracing.lines, g_array_unref);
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
trace_lines(MoatsDiagram *self, MoatsInstance *traced)
{
  for (guint i = 0; i < self->lines->len; i++) {
    const MoatsLine *line = moats_diagram_line(self, i);
    if (line->style == MOATS_LINE_HIDDEN)
      continue;
    moats_instance_add_arc(traced, self->tracing.vertex_of[line->tail],
                           self->tracing.vertex_of[line->head], &(MoatsNumber){ 0 });
    moats_list_add(self->tracing.lines, i);
  }
}

/* A line that the proof has added or removed bends, to stay off those that it passes. */
static float
choose_lane(const MoatsLine *line, float fanned)
{
  if (!isnan(line->lane))
    return line->lane;
  return fanned == 0 && line->style == MOATS_LINE_CUT ? 1.5F : fanned;
}

void
moats_diagram_seal(MoatsDiagram *self, const MoatsInstance *instance)
{
  MoatsTracing *tracing = &self->tracing;
  *tracing = (MoatsTracing){ NULL, moats_list_new(), moats_list_new(), moats_new_unset(self->spots->len) };
  g_autoptr(MoatsInstance) traced = moats_instance_new();
  trace_spots(self, instance, traced);
  trace_lines(self, traced);

  MoatsFigure *figure = tracing->figure = moats_figure_new(traced);
  figure->spacing = self->spacing;
  for (guint arc = 0; arc < tracing->lines->len; arc++) {
    MoatsLine *line = moats_diagram_line(self, moats_list_get(tracing->lines, arc));
    figure->lanes[arc] = line->lane = choose_lane(line, figure->lanes[arc]);
    figure->widest_lane = MAX(figure->widest_lane, fabsf(line->lane));
  }
}
