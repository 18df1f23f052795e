#include "scene/picture/placement.h"

#define N_DIRECTIONS 16
#define N_SHARES 9U
#define RINGS_CLEARED 0.9 /* few vertices get rings as wide as they may */
#define FAN_DEGREE 3U     /* by which the ends of an arc in a fan differ */
#define N_FURTHER_RINGS 12
#define TEXT_GAP 5.0
#define CLEAR_TEXT_GAP 9.5 /* leaves all of the other side of the arc to a glyph */
#define WORD_SPACE 3.0     /* or two numbers would read as one */

/* Penalties are measured as the length of line under the text. */
#define MOST_PENALTY 60.0
#define PENALTY_PER_RING 14.0
#define PENALTY_BESIDE_ARC 30.0
#define PENALTY_OFF_SIDE 22.0
#define PENALTY_PER_SHARE 2.0
#define PENALTY_PER_DISC 6.0
#define NEARBY_INK_WEIGHT 0.08
#define GLYPH_INK_WEIGHT 0.45
#define MOST_INK_UNDER_BACKING 30.0

/* A search keeps the best place among those offered so far. */
typedef struct {
  MoatsOccupancyMap *map;
  MoatsLabelRequest request;
  double unit;
  double text_gap; /* between an arc and its text, which clears most of a band */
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
                   .text_gap = fmax((request.cover_penalty > 0 ? CLEAR_TEXT_GAP : TEXT_GAP) *
                                        projection->viewport.unit,
                                    request.beside_buckets * 0.2 * projection->sizes.rings),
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
           NEARBY_INK_WEIGHT *
               moats_occupancy_map_ink(self->map, moats_box_grow(letters, 8 * self->unit));
  }
  if (self->request.glyph_size.x > 0)
    ink += GLYPH_INK_WEIGHT * moats_occupancy_map_ink(self->map, place->glyph) +
           NEARBY_INK_WEIGHT *
               moats_occupancy_map_ink(self->map, moats_box_grow(place->glyph, 12 * self->unit));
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
    moats_occupancy_map_take(self->map, moats_box_grow(self->best.glyph, WORD_SPACE * self->unit));
  return TRUE;
}

/* Returns the centre of a box that stands `gap` from a point, in a direction. */
static MoatsPoint
beside(MoatsPoint point, MoatsPoint direction, double gap, MoatsPoint size)
{
  double reach = (fabs(direction.x) * size.x + fabs(direction.y) * size.y) / 2;
  return moats_point_step(point, direction, gap + reach);
}

/* Returns the centre of a box that has a point just inside its edge, on the side away from
 * `direction`. */
static MoatsPoint
touching(MoatsPoint point, MoatsPoint direction, MoatsPoint size)
{
  double reach = fmin(size.x / fabs(direction.x), size.y / fabs(direction.y)) / 2;
  return moats_point_step(point, direction, 0.98 * reach);
}

static MoatsPoint
vector_of(guint direction)
{
  double angle = 2 * G_PI * direction / N_DIRECTIONS;
  return (MoatsPoint){ -sin(angle), -cos(angle) };
}

static void
offer_direction(Search *self, MoatsPoint centre, double radius, guint number, double penalty)
{
  MoatsPoint at = beside(centre, vector_of(number), radius, self->request.text_size);
  offer(self, at, at, penalty + (number % 4 != 0) * 1.5 + number * 0.02);
}

static guint
direction_of_side(guint side)
{
  return (side - 1) * (N_DIRECTIONS / MOATS_N_SIDES);
}

static void
offer_ring(Search *self, MoatsPoint centre, double radius, double penalty)
{
  guint side = self->request.side;
  for (guint i = 0; i < N_DIRECTIONS && penalty < self->least_penalty; i++)
    offer_direction(self, centre, radius, i,
                    penalty + (side > 0 && i != direction_of_side(side) ? PENALTY_OFF_SIDE : 0));
}

/* A name is clearest outside the moat, unless it is then nearly as close to another vertex. */
static gboolean
is_isolated(const MoatsProjection *projection, guint vertex)
{
  return projection->geometry->clearance[vertex] * projection->viewport.scale >
         3.3 * projection->sizes.moat;
}

/* The root is in no set, so its name needs to clear no rings. */
static double
distance_of_name(const MoatsProjection *projection, guint vertex, gboolean far)
{
  const MoatsSizes *sizes = &projection->sizes;
  double unit = projection->viewport.unit;
  if (!far || vertex == projection->geometry->instance->root)
    return moats_projection_vertex_radius(projection, vertex) + 4 * unit;
  return fmax(sizes->moat + 2 * unit, RINGS_CLEARED * sizes->rings);
}

double
moats_weigh_side(MoatsOccupancyMap *map, const MoatsProjection *projection, guint vertex,
                 MoatsLabelRequest request)
{
  Search search = start_search(map, projection, request);
  offer_direction(&search, moats_projection_vertex_centre(projection, vertex),
                  distance_of_name(projection, vertex, is_isolated(projection, vertex)),
                  direction_of_side(request.side), 0);
  return search.least_penalty;
}

/* The line from a label to its disc must cross no other label. */
static gboolean
is_clear(const Search *self, MoatsDisc disc, guint direction, double gap)
{
  MoatsPoint at = moats_point_step(disc.centre, vector_of(direction), disc.radius + gap);
  return moats_occupancy_map_is_free_of_labels(
      self->map, moats_box_around(at, 6 * self->unit, 6 * self->unit));
}

gboolean
moats_place_outside(MoatsOccupancyMap *map, const MoatsProjection *projection,
                    const MoatsDisc *discs, guint n_discs, MoatsLabelRequest request,
                    MoatsPlacement *placement, guint *chosen)
{
  Search search = start_search(map, projection, request);
  for (guint i = 0; i < n_discs; i++) {
    double before = search.least_penalty;
    for (guint direction = 0; direction < N_DIRECTIONS; direction++)
      for (int ring = 0; ring < 4 && is_clear(&search, discs[i], direction, -6 * search.unit) &&
                         is_clear(&search, discs[i], direction, 12 * ring * search.unit);
           ring++)
        offer_direction(&search, discs[i].centre, discs[i].radius + (6 + 12 * ring) * search.unit,
                        direction, PENALTY_PER_DISC * (i + ring));
    if (search.least_penalty < before)
      *chosen = i;
  }
  return finish_search(&search, placement);
}

gboolean
moats_place_by_vertex(MoatsOccupancyMap *map, const MoatsProjection *projection, guint vertex,
                      MoatsLabelRequest request, MoatsPlacement *placement)
{
  Search search = start_search(map, projection, request);
  MoatsPoint centre = moats_projection_vertex_centre(projection, vertex);
  double close = distance_of_name(projection, vertex, FALSE);
  gboolean isolated = is_isolated(projection, vertex);
  double far = distance_of_name(projection, vertex, TRUE);
  for (int i = 0; isolated && i < 3; i++)
    offer_ring(&search, centre, moats_mix(far, close, i / 4.0), i);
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
  centre.y -= self->request.headroom / 2;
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
  int n_rings =
      self->request.insistent && self->request.may_float && !has_glyph ? N_FURTHER_RINGS : 1;
  MoatsPoint letters = { self->request.text_size.x, 0.7 * self->request.text_size.y };
  MoatsPoint walls = { self->request.glyph_size.x,
                       self->request.glyph_size.y - self->request.headroom };
  for (int i = 0; i < 2 * n_rings; i++) {
    int ring = i / 2;
    MoatsPoint side =
        moats_point_step((MoatsPoint){ 0, 0 }, right, i % 2 == 0 ? outward : -outward);
    double extra = penalty + ring * 2 * PENALTY_PER_RING + (i % 2) * (path->bulge != 0 ? 30 : 1.5);
    if (!has_glyph)
      offer(self, on_arc, beside(on_arc, side, self->text_gap + ring * 12 * self->unit, letters),
            extra);
    else if (!self->request.centred)
      offer_glyph_at(self, touching(on_arc, side, walls), extra + PENALTY_BESIDE_ARC);
  }
}

/* A label that must have a place tries the whole arc, and every way of touching it. */
static void
offer_all_along_arc(Search *self, const MoatsArcPath *path)
{
  MoatsLabelRequest request = self->request;
  MoatsPoint walls = { request.glyph_size.x, request.glyph_size.y - request.headroom };
  MoatsPoint letters = { request.text_size.x + 4 * self->unit,
                         request.text_size.y + 4 * self->unit };
  for (guint i = 1; i < 2 * N_SHARES; i++) {
    MoatsPoint on_arc =
        moats_curve_point(&path->curve, moats_mix(path->enter, path->leave, i / (2.0 * N_SHARES)));
    double penalty = 2 * PENALTY_BESIDE_ARC + PENALTY_PER_SHARE * fabs((double)i - N_SHARES);
    for (guint direction = 0; direction < N_DIRECTIONS; direction++)
      if (walls.x > 0)
        offer_glyph_at(self, touching(on_arc, vector_of(direction), walls), penalty);
      else
        offer(self, on_arc, touching(on_arc, vector_of(direction), letters), penalty);
  }
}

/* Returns the shares of an arc at which to try a label, best first. A glyph prefers the tail's
 * half, which the finger reaches last, and a cost leaves that to it. On an undirected edge a glyph
 * takes the head's half, which tells its arc. In a fan both go to the wide end, from which shares
 * count. */
static const double *
choose_shares(const MoatsGeometry *geometry, guint arc, MoatsLabelRequest request,
              gboolean *from_head)
{
  static const double middle[N_SHARES] = { 0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.8, 0.2 };
  static const double of_cost[N_SHARES] = { 0.65, 0.7, 0.6, 0.54, 0.76, 0.46, 0.38, 0.3, 0.23 };
  static const double of_cost_in_fan[N_SHARES] = {
    0.25, 0.2, 0.3, 0.6, 0.66, 0.38, 0.46, 0.54, 0.72
  };
  static const double of_glyph[N_SHARES] = { 0.4, 0.35, 0.46, 0.3, 0.53, 0.6, 0.67, 0.74, 0.24 };
  static const double of_glyph_in_fan[N_SHARES] = { 0.46, 0.42, 0.5, 0.37, 0.31,
                                                    0.56, 0.62, 0.7, 0.24 };
  static const double of_glyph_on_edge[N_SHARES] = { 0.68, 0.72, 0.63, 0.77, 0.58,
                                                     0.82, 0.53, 0.5,  0.86 };
  gboolean has_glyph = request.glyph_size.x > 0;
  guint at_tail = geometry->degrees[geometry->ends[arc].tail],
        at_head = geometry->degrees[geometry->ends[arc].head];
  *from_head = FALSE;
  if (geometry->opposite[arc] != MOATS_NONE)
    return has_glyph ? of_glyph_on_edge : middle;
  if (!has_glyph && !request.beside_buckets)
    return middle;
  if (MAX(at_tail, at_head) < MIN(at_tail, at_head) + FAN_DEGREE)
    return has_glyph ? of_glyph : of_cost;
  *from_head = at_tail > at_head;
  return has_glyph ? of_glyph_in_fan : of_cost_in_fan;
}

gboolean
moats_place_by_arc(MoatsOccupancyMap *map, const MoatsProjection *projection,
                   const MoatsArcPath *path, MoatsLabelRequest request, MoatsPlacement *placement)
{
  gboolean from_head = FALSE;
  const double *shares = choose_shares(projection->geometry, path->arc, request, &from_head);
  Search search = start_search(map, projection, request);
  for (guint i = 0; i < N_SHARES && PENALTY_PER_SHARE * i < search.least_penalty; i++)
    offer_along_arc(&search, path,
                    moats_mix(path->enter, path->leave, from_head ? 1 - shares[i] : shares[i]),
                    PENALTY_PER_SHARE * i);
  if (request.insistent && !request.centred &&
      (!search.found || search.least_penalty > MOST_PENALTY + 2 * PENALTY_BESIDE_ARC))
    offer_all_along_arc(&search, path);
  return finish_search(&search, placement);
}
