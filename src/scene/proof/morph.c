#include "scene/proof/morph.h"

#define MOST_MOVING_NODES 3000

/* A diagram with its own layout is fitted to the frame, then zoomed and panned as `base` is. */
static MoatsViewport
find_viewport(const MoatsDiagram *diagram, const MoatsProjection *base)
{
  const MoatsViewport *seen = &base->viewport;
  if (!diagram->has_own_layout)
    return *seen;
  MoatsViewport fitted =
      moats_viewport_new(base->geometry, (MoatsCamera){ 0 }, seen->frame, seen->unit);
  MoatsViewport own =
      moats_viewport_new(diagram->visible.geometry, (MoatsCamera){ 0 }, seen->frame, seen->unit);
  own.centre = moats_point_step(own.centre, moats_point_step(seen->centre, fitted.centre, -1),
                                fitted.scale / own.scale);
  own.scale *= seen->scale / fitted.scale;
  return own;
}

static void
mix_node(const MoatsMorph *self, guint number)
{
  const MoatsDiagramNode *from = moats_diagram_node(self->from, number),
                         *to = moats_diagram_node(self->to, number);
  MoatsPoint start = moats_viewport_to_pixels(&self->from_viewport, from->position);
  MoatsPoint end = moats_viewport_to_pixels(&self->to_viewport, to->position);
  MoatsPoint at =
      moats_point_mix(isnan(start.x) ? end : start, isnan(end.x) ? start : end, self->progress);
  *moats_diagram_node(self->between, number) =
      (MoatsDiagramNode){ .position = { at.x, -at.y }, .style = MAX(from->style, to->style) };
}

static void
mix_edge(const MoatsMorph *self, guint number)
{
  const MoatsDiagramEdge *from = moats_diagram_edge(self->from, number),
                         *to = moats_diagram_edge(self->to, number);
  MoatsDiagramEdge *edge = moats_diagram_edge(self->between, number);
  *edge = from->style != MOATS_EDGE_STYLE_HIDDEN ? *from : *to;
  if (to->style != MOATS_EDGE_STYLE_HIDDEN)
    edge->lane = (float)moats_mix(edge->lane, to->lane, self->progress);
}

static MoatsViewport
mix_diagrams(MoatsMorph *self)
{
  MoatsDiagram *between = self->between =
      moats_diagram_new(self->to->nodes->len, self->to->edges->len);
  for (guint i = 0; i < between->nodes->len; i++)
    mix_node(self, i);
  for (guint i = 0; i < between->edges->len; i++)
    mix_edge(self, i);
  between->spacing = moats_mix(self->from->spacing * self->from_viewport.scale,
                               self->to->spacing * self->to_viewport.scale, self->progress);
  between->terminal_scale =
      moats_mix(self->from->terminal_scale, self->to->terminal_scale, self->progress);
  moats_diagram_finish(between, self->instance);

  MoatsViewport pixels = self->to_viewport;
  MoatsPoint middle = moats_box_centre(pixels.frame);
  pixels.centre = (MoatsPoint){ middle.x, -middle.y };
  pixels.scale = 1;
  return pixels;
}

void
moats_morph_init(MoatsMorph *self, const MoatsProjection *base, const MoatsDiagram *from,
                 const MoatsDiagram *to, double progress)
{
  *self = (MoatsMorph){ .instance = base->geometry->instance,
                        .from = from,
                        .to = to,
                        .progress = to->nodes->len > MOST_MOVING_NODES ? 1 : progress,
                        .from_viewport = find_viewport(from, base),
                        .to_viewport = find_viewport(to, base) };
  MoatsViewport viewport = self->progress < 1 ? mix_diagrams(self) : self->to_viewport;
  const MoatsDiagram *shown = self->between != NULL ? self->between : to;
  self->visible = &shown->visible;
  self->projection = moats_projection_new(self->visible->geometry, &viewport);

  MoatsSizes *sizes = &self->projection->sizes;
  sizes->terminal *= shown->terminal_scale;
  if (shown->terminal_scale > 1)
    sizes->moat = 1.2 * sizes->terminal; /* names need not stand clear of a moat */
}

void
moats_morph_clear(MoatsMorph *self)
{
  g_clear_pointer(&self->projection, moats_projection_free);
  g_clear_pointer(&self->between, moats_diagram_free);
}
