#include "scene/picture/placement.h"

#define N_DIRECTIONS 16
#define N_FURTHER_RINGS 12
#define WORD_SPACE 3.0 /* or two numbers would read as one */

/* Penalties are measured as the length of line under the text. */
#define MOST_PENALTY 50.0
#define PENALTY_PER_RING 14.0
#define PENALTY_OFF_ARC 30.0
#define GLYPH_INK_WEIGHT 0.45
#define MOST_INK_UNDER_BACKING 30.0

/* A search keeps the best place among those offered so far. */
typedef struct {
  MoatsOccupancyMap *map;
  MoatsLabelRequest request;
  double unit;
  double least_penalty;
  gboolean found;
  MoatsPlacement best;
} Search;

static Search
start_search(MoatsOccupancyMap *map, const MoatsProjection *projection, MoatsLabelRequest request)
{
  return (Search){ .map = map,
                   .request = request,
                   .unit = projection->viewport.unit,
                   .least_penalty = request.insistent ? INFINITY : MOST_PENALTY };
}

/* Adds the penalty for standing on a box. Returns FALSE if that is not allowed. */
static gboolean
may_stand_on(const Search *self, MoatsBox box, double *penalty, gboolean *on_ink)
{
  if (box.x0 == box.x1 || moats_occupancy_map_is_free(self->map, box))
    return TRUE;
  *penalty += self->request.cover_penalty;
  *on_ink = TRUE;
  return self->request.cover_penalty > 0 && moats_occupancy_map_is_free_of_labels(self->map, box);
}

static double
weigh_ink(const Search *self, MoatsPlacement *place)
{
  double ink = 0;
  if (self->request.text_size.x > 0) {
    MoatsBox letters = moats_box_around(moats_box_centre(place->text), self->request.text_size.x,
                                        0.6 * self->request.text_size.y);
    double under = moats_occupancy_map_ink(self->map, letters);
    place->on_ink = under > 0;
    /* Ink nearby counts too, so that text takes the middle of a gap. */
    ink += 0.8 * under +
           0.08 * moats_occupancy_map_ink(self->map, moats_box_grow(letters, 8 * self->unit));
  }
  if (self->request.glyph_size.x > 0)
    ink += GLYPH_INK_WEIGHT * moats_occupancy_map_ink(self->map, place->glyph);
  /* Without this cap, a label would go a long way to find blank paper. */
  return self->request.cover_penalty > 0 ? fmin(ink, MOST_INK_UNDER_BACKING + ink / 100) : ink;
}

static void
offer(Search *self, MoatsPoint glyph_centre, MoatsPoint text_centre, double penalty)
{
  if (penalty >= self->least_penalty)
    return;
  MoatsPoint glyph_size = self->request.glyph_size, text_size = self->request.text_size;
  MoatsPlacement place = { moats_box_around(glyph_centre, glyph_size.x, glyph_size.y),
                           moats_box_around(text_centre, text_size.x, text_size.y), FALSE };
  penalty += weigh_ink(self, &place);
  if (penalty >= self->least_penalty || !may_stand_on(self, place.text, &penalty, &place.on_ink) ||
      !may_stand_on(self, place.glyph, &penalty, &place.on_ink) || penalty >= self->least_penalty)
    return;
  self->least_penalty = penalty;
  self->best = place;
  self->found = TRUE;
}

static gboolean
finish_search(Search *self, MoatsPlacement *placement)
{
  if (!self->found)
    return FALSE;
  *placement = self->best;
  if (self->request.text_size.x > 0)
    moats_occupancy_map_take(
        self->map, (MoatsBox){ self->best.text.x0 - WORD_SPACE * self->unit, self->best.text.y0,
                               self->best.text.x1 + WORD_SPACE * self->unit, self->best.text.y1 });
  if (self->request.glyph_size.x > 0)
    moats_occupancy_map_take(self->map, moats_box_grow(self->best.glyph, self->unit));
  return TRUE;
}

/* Returns the centre of a box that stands `gap` from a point, in a direction. */
static MoatsPoint
beside(MoatsPoint point, MoatsPoint direction, double gap, MoatsPoint size)
{
  double reach = (fabs(direction.x) * size.x + fabs(direction.y) * size.y) / 2;
  return moats_point_step(point, direction, gap + reach);
}

static void
offer_ring(Search *self, MoatsPoint centre, double radius, double penalty)
{
  for (int i = 0; i < N_DIRECTIONS && penalty < self->least_penalty; i++) {
    double angle = 2 * G_PI * i / N_DIRECTIONS;
    MoatsPoint direction = { -sin(angle), -cos(angle) };
    MoatsPoint at = beside(centre, direction, radius, self->request.text_size);
    offer(self, at, at, penalty + (i % 4 != 0) * 1.5 + i * 0.02);
  }
}

gboolean
moats_place_by_vertex(MoatsOccupancyMap *map, const MoatsProjection *projection, guint vertex,
                      MoatsLabelRequest request, MoatsPlacement *placement)
{
  Search search = start_search(map, projection, request);
  MoatsPoint centre = moats_projection_vertex_centre(projection, vertex);
  double close = moats_projection_vertex_radius(projection, vertex) + 4 * search.unit;
  /* A name is clearest outside the moat, unless it is then nearly as close to another vertex. */
  double moat = projection->sizes.moat;
  gboolean isolated =
      projection->geometry->clearance[vertex] * projection->viewport.scale > 3.3 * moat;
  if (isolated)
    offer_ring(&search, centre, moat + 2 * search.unit, 0);
  offer_ring(&search, centre, close, isolated ? PENALTY_PER_RING : 0);
  for (int ring = 1; ring <= (request.insistent ? N_FURTHER_RINGS : 1); ring++)
    offer_ring(&search, centre, close + 6 * ring * search.unit,
               PENALTY_PER_RING * (isolated + 0.5 * ring));
  return finish_search(&search, placement);
}

static void
offer_glyph_at(Search *self, MoatsPoint centre, double penalty)
{
  static const MoatsPoint sides[] = { { 1, 0 }, { -1, 0 }, { 0, -1 }, { 0, 1 } };
  MoatsPoint glyph_size = self->request.glyph_size;
  for (guint i = 0; i < (self->request.text_size.x > 0 ? G_N_ELEMENTS(sides) : 1); i++) {
    double gap =
        sides[i].x != 0 ? glyph_size.x / 2 + 3 * self->unit : glyph_size.y / 2 + self->unit;
    offer(self, centre, beside(centre, sides[i], gap, self->request.text_size), penalty + 2 * i);
  }
}

static void
offer_along_arc(Search *self, const MoatsArcPath *path, double t, double penalty)
{
  MoatsPoint on_arc = moats_curve_point(&path->curve, t);
  MoatsPoint right = moats_point_normal(moats_curve_direction(&path->curve, t));
  gboolean has_glyph = self->request.glyph_size.x > 0;
  if (has_glyph)
    offer_glyph_at(self, on_arc, penalty);

  /* A bent arc is labelled on its outer side, and a straight one above. */
  double outward = path->bulge != 0 ? copysign(1, path->bulge) : copysign(1, -right.y);
  int n_rings = self->request.insistent ? N_FURTHER_RINGS : 1;
  for (int i = 0; i < 2 * n_rings; i++) {
    int ring = i / 2;
    MoatsPoint side =
        moats_point_step((MoatsPoint){ 0, 0 }, right, i % 2 == 0 ? outward : -outward);
    double extra = penalty + ring * 2 * PENALTY_PER_RING + (i % 2) * (path->bulge != 0 ? 30 : 1.5);
    double gap = ring * 12 * self->unit;
    if (has_glyph) {
      offer_glyph_at(self, beside(on_arc, side, gap - 4 * self->unit, self->request.glyph_size),
                     extra + PENALTY_OFF_ARC);
    } else {
      MoatsPoint size = { self->request.text_size.x, 0.7 * self->request.text_size.y };
      offer(self, on_arc, beside(on_arc, side, gap + 6 * self->unit, size), extra);
    }
  }
}

gboolean
moats_place_by_arc(MoatsOccupancyMap *map, const MoatsProjection *projection,
                   const MoatsArcPath *path, MoatsLabelRequest request, MoatsPlacement *placement)
{
  /* Glyphs prefer the tail's half, which the finger reaches last. */
  static const double glyph_shares[] = { 0.44, 0.36, 0.52, 0.28, 0.6, 0.68, 0.21 };
  static const double text_shares[] = { 0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74 };
  const double *shares = request.glyph_size.x > 0 ? glyph_shares : text_shares;
  Search search = start_search(map, projection, request);
  for (guint i = 0; i < G_N_ELEMENTS(glyph_shares) && 1.2 * i < search.least_penalty; i++)
    offer_along_arc(&search, path, moats_mix(path->enter, path->leave, shares[i]), 1.2 * i);
  return finish_search(&search, placement);
}
