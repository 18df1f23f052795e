#include "scene/proof/morph.h"

#define MOST_MOVING_SPOTS 3000

/* A diagram with a page of its own is fitted by itself, and then zoomed and panned as the ground
 * is. */
static MoatsViewport
view(const MoatsDiagram *diagram, const MoatsProjection *ground)
{
  const MoatsViewport *seen = &ground->viewport;
  if (!diagram->own_page)
    return *seen;
  MoatsViewport fitted =
      moats_viewport_new(ground->geometry, (MoatsCamera){ 0 }, seen->frame, seen->unit);
  MoatsViewport own =
      moats_viewport_new(diagram->tracing.geometry, (MoatsCamera){ 0 }, seen->frame, seen->unit);
  own.centre = moats_point_step(own.centre, moats_point_step(seen->centre, fitted.centre, -1),
                                fitted.scale / own.scale);
  own.scale *= seen->scale / fitted.scale;
  return own;
}

static void
mix_spot(const MoatsMorph *self, guint number)
{
  const MoatsSpot *from = moats_diagram_spot(self->from, number),
                  *to = moats_diagram_spot(self->to, number);
  MoatsPoint start = moats_viewport_to_pixels(&self->from_viewport, from->position);
  MoatsPoint end = moats_viewport_to_pixels(&self->to_viewport, to->position);
  MoatsPoint at =
      moats_point_mix(isnan(start.x) ? end : start, isnan(end.x) ? start : end, self->share);
  *moats_diagram_spot(self->between, number) =
      (MoatsSpot){ .position = { at.x, -at.y }, .style = MAX(from->style, to->style) };
}

static void
mix_strand(const MoatsMorph *self, guint number)
{
  const MoatsStrand *from = moats_diagram_strand(self->from, number),
                    *to = moats_diagram_strand(self->to, number);
  MoatsStrand *strand = moats_diagram_strand(self->between, number);
  *strand = from->style != MOATS_STRAND_HIDDEN ? *from : *to;
  if (to->style != MOATS_STRAND_HIDDEN)
    strand->lane = (float)moats_mix(strand->lane, to->lane, self->share);
}

static MoatsViewport
mix_diagrams(MoatsMorph *self)
{
  MoatsDiagram *between = self->between =
      moats_diagram_new(self->to->spots->len, self->to->strands->len);
  for (guint i = 0; i < between->spots->len; i++)
    mix_spot(self, i);
  for (guint i = 0; i < between->strands->len; i++)
    mix_strand(self, i);
  between->spacing = moats_mix(self->from->spacing * self->from_viewport.scale,
                               self->to->spacing * self->to_viewport.scale, self->share);
  between->swell = moats_mix(self->from->swell, self->to->swell, self->share);
  moats_diagram_seal(between, self->instance);

  MoatsViewport pixels = self->to_viewport;
  MoatsPoint middle = moats_box_centre(pixels.frame);
  pixels.centre = (MoatsPoint){ middle.x, -middle.y };
  pixels.scale = 1;
  return pixels;
}

void
moats_morph_init(MoatsMorph *self, const MoatsProjection *ground, const MoatsDiagram *from,
                 const MoatsDiagram *to, double share)
{
  *self = (MoatsMorph){ .instance = ground->geometry->instance,
                        .from = from,
                        .to = to,
                        .share = to->spots->len > MOST_MOVING_SPOTS ? 1 : share,
                        .from_viewport = view(from, ground),
                        .to_viewport = view(to, ground) };
  MoatsViewport viewport = self->share < 1 ? mix_diagrams(self) : self->to_viewport;
  const MoatsDiagram *shown = self->between != NULL ? self->between : to;
  self->tracing = &shown->tracing;
  self->projection = moats_projection_new(self->tracing->geometry, &viewport);

  MoatsSizes *sizes = &self->projection->sizes;
  sizes->terminal *= shown->swell;
  if (shown->swell > 1)
    sizes->moat = 1.2 * sizes->terminal; /* names need not stand clear of a moat */
}

void
moats_morph_clear(MoatsMorph *self)
{
  g_clear_pointer(&self->projection, moats_projection_free);
  g_clear_pointer(&self->between, moats_diagram_free);
}
