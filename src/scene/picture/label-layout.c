#include "scene/picture/label-layout.h"

#include "engine/dual.h"

#define COST_FONT_SHARE 0.88
#define VALUE_FONT_SHARE 0.92
#define FEWEST_IN_ROW 3U
#define MOST_VERTICES_FOR_ROWS 200U
#define MOST_ANCHORS 5U
#define SHRINKAGE 0.8

/* These are in the viewport's units. */
#define HIGHLIGHT_RADIUS 11.0
#define SMALLEST_BUCKET 8.0

/* An essential label weighs these penalties for covering vertices against standing further off. */
#define COVER_PENALTY_IN_CROWD 25.0
#define COVER_PENALTY 10000.0

typedef enum {
  ORDER_USUAL,
  ORDER_FOCUS_BEFORE_COSTS,
  ORDER_ESSENTIALS_FIRST,
} Order;

typedef struct {
  MoatsLabel *labels;
  guint n_labels;
  MoatsOccupancyMap *map;
  MoatsRings *rings;
  const MoatsProjection *projection;
  guint *sides; /* by label: what its row prefers, or 0 */
} Layout;

/* A crowded picture is too dense for names, so essential labels have to cover something. */
static gboolean
is_crowded(const Layout *self)
{
  return !moats_tier_is_shown(self->projection, MOATS_TIER_NAME);
}

MoatsFont
moats_label_font(const MoatsLabel *self, const MoatsProjection *projection)
{
  double share = self->subject.part == MOATS_PART_NAME    ? 1
                 : self->subject.part == MOATS_PART_VALUE ? VALUE_FONT_SHARE
                                                          : COST_FONT_SHARE;
  return (MoatsFont){ share * projection->sizes.font, 0 };
}

double
moats_label_letter_row(const MoatsLabel *self, const MoatsProjection *projection)
{
  return self->headed ? 9 * projection->viewport.unit + 0.2 * self->height : 0;
}

static MoatsLabelRequest
request_for(const Layout *self, const MoatsLabel *label, const char *text, gboolean insistent)
{
  double margin = MOATS_LABEL_MARGIN * self->projection->viewport.unit;
  MoatsLabelRequest request = { .insistent = insistent,
                                .side = self->sides[label - self->labels],
                                .beside_buckets =
                                    moats_tier_is_shown(self->projection, MOATS_TIER_HOLDING) };
  if (insistent)
    request.cover_penalty = is_crowded(self) ? COVER_PENALTY_IN_CROWD : COVER_PENALTY;
  if (text == NULL) {
    double width = label->slots == 0 ? 1 : MOATS_BUCKET_PITCH * (label->slots == 3 ? 2 : 1);
    request.glyph_size =
        (MoatsPoint){ width * label->height,
                      label->height + moats_label_letter_row(label, self->projection) };
    request.headroom = moats_label_letter_row(label, self->projection);
    return request;
  }
  request.text_size = moats_measure_text(text, moats_label_font(label, self->projection));
  if (label->subject.part == MOATS_PART_VALUE)
    request.text_size = moats_point_step(request.text_size, (MoatsPoint){ 4, 1 }, margin);
  else if (self->projection->coarse)
    request.text_size.x += 2 * margin;
  return request;
}

static gboolean
is_in_row_of(const Layout *self, const MoatsLabel *label, const MoatsLabel *first)
{
  const MoatsGeometry *geometry = self->projection->geometry;
  return label->tier == first->tier && label->subject.index != geometry->instance->root &&
         first->subject.index != geometry->instance->root &&
         moats_geometry_position(geometry, label->subject.index).y ==
             moats_geometry_position(geometry, first->subject.index).y;
}

static guint
choose_side(const Layout *self, const GArray *row)
{
  double least = INFINITY;
  guint best = 0;
  for (guint side = 1; side <= MOATS_N_SIDES; side++) {
    double penalty = 0;
    for (guint i = 0; i < row->len; i++) {
      const MoatsLabel *label = &self->labels[moats_list_get(row, i)];
      MoatsLabelRequest request = request_for(self, label, label->text, FALSE);
      request.side = side;
      penalty += moats_weigh_side(self->map, self->projection, label->subject.index, request);
    }
    if (penalty < least) {
      least = penalty;
      best = side;
    }
  }
  return best;
}

/* Vertices of one kind in a row have their names on the side that suits them best together. */
static void
align_rows(Layout *self)
{
  g_autoptr(GArray) row = moats_list_new();
  for (guint i = 0; i < self->n_labels && self->labels[i].subject.part == MOATS_PART_NAME; i++) {
    g_array_set_size(row, 0);
    for (guint j = i; j < self->n_labels && self->sides[i] == 0; j++)
      if (is_in_row_of(self, &self->labels[j], &self->labels[i]))
        moats_list_add(row, j);
    guint side = row->len >= FEWEST_IN_ROW ? choose_side(self, row) : 0;
    for (guint j = 0; j < row->len; j++)
      self->sides[moats_list_get(row, j)] = side;
  }
}

/* A value points to its ring at one of the set's newest members, where few rings lie inside it. */
static gboolean
place_value(Layout *self, MoatsLabel *label, MoatsPlacement *placement)
{
  const MoatsRun *run = self->rings->moment.run;
  MoatsSlice members = moats_dual_set_members(moats_run_set(run, label->subject.index), run);
  MoatsDisc discs[MOST_ANCHORS];
  guint anchors[MOST_ANCHORS], n_anchors = 0, chosen = 0;
  for (guint i = members.length; i-- > 0 && n_anchors < MOST_ANCHORS;) {
    guint vertex = moats_run_join(run, members.items[i])->vertex;
    MoatsPoint centre = moats_projection_vertex_centre(self->projection, vertex);
    if (moats_geometry_hides_vertex(self->projection->geometry, vertex))
      break;
    if (!moats_box_holds(self->projection->viewport.frame, centre))
      continue;
    MoatsRingStack stack = moats_rings_at(self->rings, vertex);
    anchors[n_anchors] = vertex;
    discs[n_anchors++] =
        (MoatsDisc){ centre, moats_rings_get(self->rings, stack, stack.length - 1)->radius };
  }
  if (n_anchors == 0 ||
      !moats_place_outside(self->map, self->projection, discs, n_anchors,
                           request_for(self, label, label->text, FALSE), placement, &chosen))
    return FALSE;
  label->anchor = anchors[chosen];
  return TRUE;
}

/* On an arc not much longer than its label, no one could tell whose label it is. */
static gboolean
place_on_arc(Layout *self, guint arc, MoatsLabelRequest request, MoatsPlacement *placement)
{
  MoatsArcPath path;
  return moats_projection_get_arc_path(self->projection, arc, &path) &&
         (request.insistent || path.length - 2 * self->projection->sizes.terminal >
                                   1.1 * request.text_size.x + 1.3 * request.glyph_size.x) &&
         moats_place_by_arc(self->map, self->projection, &path, request, placement);
}

static gboolean
place_cost(Layout *self, MoatsLabel *label, gboolean insistent, MoatsPlacement *placement)
{
  guint arc = MIN(label->subject.index, self->projection->geometry->opposite[label->subject.index]);
  if (label->short_text != NULL) {
    if (place_on_arc(self, arc, request_for(self, label, label->text, FALSE), placement))
      return TRUE;
    g_free(label->text);
    label->text = g_steal_pointer(&label->short_text);
  }
  return place_on_arc(self, arc, request_for(self, label, label->text, insistent), placement);
}

/* Makes the step's buckets or verdict smaller, or returns FALSE. The bucket that buys the arc
 * stays large for longest, since the close-up has the rest. */
static gboolean
shrink(const Layout *self, MoatsLabel *label)
{
  double least_large = MOATS_LEAST_LARGE_BUCKET * self->projection->viewport.unit;
  if (label->tier != MOATS_TIER_FOCUS)
    return FALSE;
  if (label->height > least_large)
    label->height = least_large;
  else if (label->headed)
    label->headed = FALSE;
  else if (label->slots == 3)
    label->slots =
        1U << moats_run_iteration(self->rings->moment.run, self->rings->moment.step)->slot;
  else if (label->height > SMALLEST_BUCKET * self->projection->viewport.unit)
    label->height *= SHRINKAGE;
  else
    return FALSE;
  return TRUE;
}

/* Overpaid buckets may stand beside their arc, and so may essential ones as a last resort. The
 * step's shrink before they cover a vertex. */
static gboolean
place_buckets(Layout *self, MoatsLabel *label, gboolean insistent, MoatsPlacement *placement)
{
  guint arc = moats_bucket_arc(label->subject.index);
  MoatsLabel whole = *label;
  do {
    MoatsLabelRequest request = request_for(self, label, NULL, FALSE);
    request.insistent = insistent || label->tier == MOATS_TIER_FOCUS || label->headed;
    request.centred = !insistent && label->tier != MOATS_TIER_OVERPAID &&
                      label->tier != MOATS_TIER_OVERPAID_AT_END;
    if (place_on_arc(self, arc, request, placement))
      return TRUE;
  } while (insistent && shrink(self, label));
  if (insistent && is_crowded(self)) {
    *label = whole;
    label->height = fmin(label->height, self->projection->sizes.bucket);
  }
  return insistent && place_on_arc(self, arc, request_for(self, label, NULL, TRUE), placement);
}

static void
place_label(Layout *self, MoatsLabel *label, gboolean insistent)
{
  MoatsPlacement placement = { 0 };
  if (label->subject.part == MOATS_PART_NAME)
    label->placed =
        moats_place_by_vertex(self->map, self->projection, label->subject.index,
                              request_for(self, label, label->text, insistent), &placement);
  else if (label->subject.part == MOATS_PART_VALUE)
    label->placed = place_value(self, label, &placement);
  else if (label->subject.part == MOATS_PART_COST)
    label->placed = place_cost(self, label, insistent, &placement);
  else
    label->placed = place_buckets(self, label, insistent, &placement);
  label->box = label->text != NULL ? placement.text : placement.glyph;
  label->on_ink = placement.on_ink;
}

/* In a crowd labels cover vertices, but not the ones that they are there to point out. */
static void
keep_essentials_clear(Layout *self)
{
  const MoatsProjection *projection = self->projection;
  double unit = projection->viewport.unit, side = 2 * HIGHLIGHT_RADIUS * unit;
  for (guint i = 0; i < self->n_labels; i++) {
    const MoatsLabel *label = &self->labels[i];
    if (label->essential && label->subject.part == MOATS_PART_NAME)
      moats_occupancy_map_take(self->map, moats_box_around(moats_projection_vertex_centre(
                                                               projection, label->subject.index),
                                                           side, side));
  }
}

static void
retake_places(Layout *self)
{
  moats_occupancy_map_reset(self->map);
  for (guint i = 0; i < self->n_labels; i++)
    if (self->labels[i].placed)
      moats_occupancy_map_take(
          self->map, moats_box_grow(self->labels[i].box, self->projection->viewport.unit));
}

/* Costs first keep off the places that buckets would take, whether or not those are there at this
 * step. So neither has to move when the other comes. */
static void
place_costs_around_buckets(Layout *self)
{
  const MoatsGeometry *geometry = self->projection->geometry;
  double height = self->projection->sizes.bucket;
  for (guint i = 0; i < self->n_labels; i++) {
    guint arc = self->labels[i].subject.index;
    if (self->labels[i].tier != MOATS_TIER_COST || geometry->opposite[arc] != MOATS_NONE)
      continue;
    gboolean antenna = moats_instance_is_steiner(geometry->instance, geometry->ends[arc].tail) &&
                       moats_instance_is_terminal(geometry->instance, geometry->ends[arc].head);
    MoatsLabelRequest request = {
      .glyph_size = { (antenna ? 1 : 2) * MOATS_BUCKET_PITCH * height, height }, .centred = TRUE
    };
    place_on_arc(self, arc, request, &(MoatsPlacement){ 0 });
  }
  for (guint i = 0; i < self->n_labels; i++)
    if (self->labels[i].tier == MOATS_TIER_COST && !self->labels[i].placed &&
        self->labels[i].short_text == NULL)
      place_label(self, &self->labels[i], FALSE);
  retake_places(self);
}

static void
place_essentials(Layout *self, MoatsPart part)
{
  for (guint i = 0; i < self->n_labels; i++)
    if (self->labels[i].essential && self->labels[i].subject.part == part)
      place_label(self, &self->labels[i], TRUE);
}

/* Returns whether all the tier's essential labels show. */
static gboolean
place_tier(Layout *self, MoatsTier tier)
{
  gboolean complete = TRUE;
  for (guint i = 0; i < self->n_labels; i++) {
    MoatsLabel *label = &self->labels[i];
    if (label->tier == tier && !label->placed)
      place_label(self, label, FALSE);
    complete &= label->tier != tier || label->placed || !label->essential;
  }
  return complete;
}

/* Returns FALSE if an essential label finds no place, and there is another order to try. */
static gboolean
place_all(Layout *self, Order order)
{
  moats_occupancy_map_reset(self->map);
  if (is_crowded(self))
    keep_essentials_clear(self);
  for (guint i = 0; i < self->n_labels; i++)
    self->labels[i].placed = FALSE;
  if (order == ORDER_ESSENTIALS_FIRST) {
    place_essentials(self, MOATS_PART_COST);
    place_essentials(self, MOATS_PART_BUCKET);
    place_essentials(self, MOATS_PART_NAME);
  }
  for (MoatsTier tier = 0; tier < MOATS_N_TIERS; tier++) {
    if (tier == MOATS_TIER_COST && order == ORDER_FOCUS_BEFORE_COSTS)
      place_tier(self, MOATS_TIER_FOCUS);
    if (tier == MOATS_TIER_COST && moats_tier_is_shown(self->projection, MOATS_TIER_HOLDING))
      place_costs_around_buckets(self);
    if (!place_tier(self, tier) && order != ORDER_ESSENTIALS_FIRST)
      return FALSE;
  }
  return TRUE;
}

void
moats_place_labels(GArray *labels, MoatsOccupancyMap *map, MoatsRings *rings)
{
  g_autofree guint *sides = g_new0(guint, labels->len + 1);
  Layout self = {
    (MoatsLabel *)(gpointer)labels->data, labels->len, map, rings, rings->projection, sides
  };
  moats_occupancy_map_reset(map);
  if (self.projection->geometry->instance->vertices->len <= MOST_VERTICES_FOR_ROWS)
    align_rows(&self);
  /* The same order at every step keeps labels still, so it is given up only when it must be. */
  for (Order order = ORDER_USUAL; !place_all(&self, order); order++)
    continue;
}
