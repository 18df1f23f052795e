#include "scene/picture/moat-layer.h"

#include "engine/reasons.h"
#include "engine/state.h"
#include "paint/easing.h"

#include "scene/picture/membership.h"
#include "scene/picture/ribbon.h"

/* As shares of a disc's radius. */
#define BAND_SHARE 0.52
#define FINGER_SHARE 0.29
#define CORE_INSET_SHARE 0.17
#define SWELLING_PER_SHARER 0.22

#define MOST_NEARBY 48U

/* A moat is the union of its pieces. Filling all of them in the outline's colour, and then all
 * again a little smaller, gives it one outline without ever computing that union. */
typedef struct {
  guint moat;
  gboolean ending;
  double coreness;
  double radius; /* of a disc, or of the thinner end of a ribbon */
  MoatsPoint centre;
  gboolean is_ribbon;
  MoatsRibbon ribbon;
  MoatsTrack track;
} Piece;

struct MoatsMoatLayer {
  const MoatsDrawableRun *drawable;
  const MoatsProjection *projection;
  GHashTable *pinches; /* by arc */

  /* While a moment is being drawn. */
  const MoatsMoment *moment;
  const MoatsPictureOptions *options;
  MoatsFlow flow;
  GArray *pieces;
  GArray *at_tail, *at_head; /* MoatsMembership */
  GArray *nearby, *own_pinches;
};

MoatsMoatLayer *
moats_moat_layer_new(const MoatsDrawableRun *drawable, const MoatsProjection *projection)
{
  MoatsMoatLayer *self = g_new0(MoatsMoatLayer, 1);
  self->drawable = drawable;
  self->projection = projection;
  self->pinches = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
  self->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
  self->at_tail = g_array_new(FALSE, FALSE, sizeof(MoatsMembership));
  self->at_head = g_array_new(FALSE, FALSE, sizeof(MoatsMembership));
  self->nearby = moats_list_new();
  self->own_pinches = g_array_new(FALSE, FALSE, sizeof(MoatsPinch));
  return self;
}

void
moats_moat_layer_free(MoatsMoatLayer *self)
{
  g_hash_table_unref(self->pinches);
  g_array_unref(self->pieces);
  g_array_unref(self->at_tail);
  g_array_unref(self->at_head);
  g_array_unref(self->nearby);
  g_array_unref(self->own_pinches);
  g_free(self);
}

/* How far a moat has taken in a vertex that it need not keep clear of once it has. */
static double
share_taken(const MoatsMoatLayer *self, guint moat, guint vertex)
{
  if (moats_state_holds(self->flow.run, self->flow.before, moat, vertex))
    return 1;
  return moats_state_holds(self->flow.run, self->flow.after, moat, vertex)
             ? moats_ease(self->flow.progress, 0.3, 1)
             : 0;
}

/* The limit that a vertex at some distance sets to a radius. */
static double
room_towards(const MoatsMoatLayer *self, guint moat, guint other, double room, double radius)
{
  return moats_mix(room, radius, share_taken(self, moat, other));
}

static double
limit_by_search(const MoatsMoatLayer *self, guint vertex, guint moat, double radius, double pixels)
{
  const MoatsGeometry *geometry = self->projection->geometry;
  MoatsPoint centre = moats_geometry_position(geometry, vertex);
  moats_box_tree_search(geometry->vertex_tree,
                        moats_box_around(centre, 2 * radius / pixels, 2 * radius / pixels),
                        MOST_NEARBY, self->nearby);
  if (self->nearby->len == MOST_NEARBY)
    return pixels * geometry->clearance[vertex];
  double limit = radius;
  for (guint i = 0; i < self->nearby->len; i++) {
    guint other = moats_list_get(self->nearby, i);
    double room = pixels * moats_point_distance(centre, moats_geometry_position(geometry, other));
    if (other != vertex && room < limit)
      limit = fmin(limit, room_towards(self, moat, other, room, radius));
  }
  return limit;
}

/* The radius, or less where that would reach towards a vertex outside the moat. The neighbours
 * nearly always settle it. */
static double
limit_radius(const MoatsMoatLayer *self, guint vertex, guint moat, double radius)
{
  const MoatsNeighbour *nearest = moats_geometry_neighbours(self->projection->geometry, vertex);
  double pixels = moats_projection_moat_share(self->projection) * self->projection->viewport.scale;
  double limit = radius;
  for (guint i = 0; i < MOATS_N_NEIGHBOURS; i++) {
    double room = pixels * nearest[i].distance;
    if (room >= limit)
      return limit;
    limit = fmin(limit, room_towards(self, moat, nearest[i].vertex, room, radius));
  }
  return limit_by_search(self, vertex, moat, radius, pixels);
}

/* The radius once the moat has settled on the vertex. */
static double
settled_radius(const MoatsMoatLayer *self, guint vertex, const MoatsMembership *member)
{
  const MoatsProjection *projection = self->projection;
  double swelling = 1 + SWELLING_PER_SHARER * fmin(member->n_sharing - 1, 2);
  double outer = limit_radius(self, vertex, member->moat, projection->sizes.moat * swelling);
  double inner = fmin(moats_projection_vertex_radius(projection, vertex), outer);
  return moats_mix(outer, inner, member->depth);
}

static double
disc_radius(const MoatsMoatLayer *self, guint vertex, const MoatsMembership *member)
{
  return settled_radius(self, vertex, member) * moats_ease(member->arrival, 0.35, 1);
}

static void
collect_discs(MoatsMoatLayer *self, guint vertex)
{
  moats_flow_get_memberships(&self->flow, vertex, self->at_head);
  for (guint i = 0; i < self->at_head->len; i++) {
    const MoatsMembership *member = &g_array_index(self->at_head, MoatsMembership, i);
    Piece piece = { .moat = member->moat,
                    .ending = !member->held_after,
                    .coreness = moats_flow_coreness(&self->flow, vertex),
                    .radius = disc_radius(self, vertex, member),
                    .centre = moats_projection_place(self->projection, vertex) };
    g_array_append_val(self->pieces, piece);
  }
}

/* One moat along one arc. `tail` is NULL if the moat does not hold the tail. */
typedef struct {
  const MoatsArc *arc;
  const MoatsTrack *track;
  const MoatsMembership *tail, *head;
} Passage;

static void
add_ribbon(MoatsMoatLayer *self, const Passage *passage, MoatsRibbon ribbon, double coreness)
{
  Piece piece = { .moat = passage->head->moat,
                  .ending = !passage->head->held_after,
                  .coreness = coreness,
                  .radius = MIN(ribbon.tail_width, ribbon.head_width),
                  .is_ribbon = TRUE,
                  .ribbon = ribbon,
                  .track = *passage->track };
  g_array_append_val(self->pieces, piece);
}

static void
collect_band(MoatsMoatLayer *self, const Passage *passage)
{
  const MoatsArc *arc = passage->arc;
  guint bought_in = self->drawable->run->bought_in[passage->track->arc];
  if (passage->tail == NULL || bought_in > self->flow.after)
    return;
  double arrival = MIN(passage->tail->arrival, passage->head->arrival);
  if (bought_in > self->flow.before)
    arrival = MIN(arrival, self->flow.progress);

  /* A band flows from the head. If the moat had the tail first, it swells in place. */
  gboolean swells = passage->head->arrival < passage->tail->arrival;
  double share = BAND_SHARE * (swells ? moats_ease(arrival, 0.2, 0.9) : 1);
  MoatsRibbon band = {
    .tip = swells ? 0
                  : passage->track->length * (1 - moats_ease(arrival, 0, 0.6) *
                                                      moats_ease(passage->head->arrival, 0.6, 1)),
    .tail_width = share * settled_radius(self, arc->tail, passage->tail),
    .head_width = share * settled_radius(self, arc->head, passage->head),
    .tail_disc = disc_radius(self, arc->tail, passage->tail),
    .head_disc = disc_radius(self, arc->head, passage->head),
  };
  add_ribbon(self, passage, band, moats_flow_coreness(&self->flow, arc->tail));
}

static double
paid_fill(const MoatsMoatLayer *self, const Passage *passage, guint step)
{
  guint bucket =
      moats_find_paid_bucket(self->drawable->run, step, passage->track->arc, passage->head->moat);
  return moats_moment_fill(self->moment, bucket);
}

/* A purchase can turn a moat to an arc's other bucket, or stop it paying. The finger then slides
 * to its new length, except on the bought arc, where it waits for the band to cover it. */
static double
finger_reach(const MoatsMoatLayer *self, const Passage *passage)
{
  const MoatsFlow *flow = &self->flow;
  const MoatsMembership *tail = passage->tail, *head = passage->head;
  gboolean paid = head->held_before && (tail == NULL || !tail->held_before);
  double before = paid ? paid_fill(self, passage, flow->before) : 0;
  if (flow->before == flow->after || !head->held_after ||
      self->drawable->run->bought_in[passage->track->arc] == flow->after)
    return before;
  double after = tail == NULL ? paid_fill(self, passage, flow->after) : 0;
  return moats_mix(before, after, moats_ease(MIN(flow->progress, head->arrival), 0.5, 1));
}

static void
collect_finger(MoatsMoatLayer *self, const Passage *passage)
{
  double reach = finger_reach(self, passage);
  if (reach <= 0)
    return;
  double disc = disc_radius(self, passage->arc->head, passage->head);
  double furthest = moats_projection_vertex_radius(self->projection, passage->arc->tail) + 2;
  double nearest = passage->track->length - disc;
  if (nearest <= furthest || self->options->no_fingers ||
      moats_picture_options_hide(self->options, passage->track->arc))
    return;
  double width = fmin(fmax(FINGER_SHARE * disc, 2.6 * self->projection->sizes.outline), 0.8 * disc);
  MoatsRibbon finger = { .tip = moats_mix(nearest, furthest, reach),
                         .tail_width = width,
                         .head_width = width,
                         .head_disc = disc };
  add_ribbon(self, passage, finger, 0);
}

static void
collect_ribbons(MoatsMoatLayer *self, guint number)
{
  const MoatsArc *arc = moats_instance_arc(self->drawable->run->instance, number);
  if (arc->tail == arc->head)
    return;
  MoatsTrack track;
  moats_flow_get_memberships(&self->flow, arc->head, self->at_head);
  if (self->at_head->len == 0 || !moats_projection_get_track(self->projection, number, &track))
    return;
  moats_flow_get_memberships(&self->flow, arc->tail, self->at_tail);
  for (guint i = 0; i < self->at_head->len; i++) {
    const MoatsMembership *head = &g_array_index(self->at_head, MoatsMembership, i);
    Passage passage = { arc, &track, moats_find_membership(self->at_tail, head->moat), head };
    collect_finger(self, &passage);
    collect_band(self, &passage);
  }
}

/* Moats that end go underneath, so that they can fade to the paper and be flowed over. */
static int
compare_pieces(gconstpointer first, gconstpointer second)
{
  const Piece *a = first, *b = second;
  if (a->ending != b->ending)
    return a->ending ? -1 : 1;
  return (a->moat > b->moat) - (a->moat < b->moat);
}

static const GArray *
get_pinches(MoatsMoatLayer *self, const MoatsTrack *track, guint moat)
{
  GArray *pinches = g_hash_table_lookup(self->pinches, GUINT_TO_POINTER(track->arc));
  if (pinches == NULL) {
    pinches = moats_find_pinches(self->projection, track);
    g_hash_table_insert(self->pinches, GUINT_TO_POINTER(track->arc), pinches);
  }
  g_array_set_size(self->own_pinches, 0);
  for (guint i = 0; i < pinches->len; i++) {
    MoatsPinch pinch = g_array_index(pinches, MoatsPinch, i);
    double taken = pinch.vertex == MOATS_NONE ? 0 : share_taken(self, moat, pinch.vertex);
    pinch.gap += taken * self->projection->sizes.moat;
    if (taken < 1)
      g_array_append_val(self->own_pinches, pinch);
  }
  return self->own_pinches;
}

static void
draw_piece(MoatsMoatLayer *self, MoatsScene *scene, const Piece *piece, double inset,
           MoatsColour colour)
{
  if (piece->is_ribbon)
    moats_draw_ribbon(scene, &piece->track, get_pinches(self, &piece->track, piece->moat),
                      piece->ribbon, inset, colour);
  else
    moats_scene_add_disc(scene, piece->centre, piece->radius - inset, moats_fill(colour));
}

static void
draw_moat(MoatsMoatLayer *self, MoatsScene *scene, const Piece *pieces, guint n_pieces)
{
  const MoatsTheme *theme = scene->theme;
  const MoatsSizes *sizes = &self->projection->sizes;
  MoatsColour outline = moats_flow_colour(&self->flow, self->drawable, theme, pieces->moat);
  MoatsColour rim = moats_theme_tint(theme, outline, theme->rim_tint);
  MoatsColour core = moats_theme_tint(theme, outline, theme->core_tint);

  scene->subject = (MoatsSubject){ MOATS_PART_MOAT, pieces->moat };
  for (guint i = 0; i < n_pieces; i++)
    draw_piece(self, scene, &pieces[i], 0, outline);
  double core_inset =
      sizes->outline + CORE_INSET_SHARE * sizes->moat * moats_ease(sizes->room, 20, 60);
  /* A small core has no rim around it. */
  for (guint i = 0; i < n_pieces; i++)
    if (pieces[i].coreness < 1 || core_inset > sizes->outline)
      draw_piece(self, scene, &pieces[i], sizes->outline, rim);
  for (guint i = 0; i < n_pieces; i++)
    if (pieces[i].coreness > 0)
      draw_piece(self, scene, &pieces[i],
                 moats_mix(pieces[i].radius, core_inset, pieces[i].coreness), core);
}

void
moats_moat_layer_draw(MoatsMoatLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                      const MoatsPictureOptions *options)
{
  if (moment->phase > MOATS_PHASE_GROWTH)
    return;
  self->moment = moment;
  self->options = options;
  self->flow = moats_flow_at(moment);
  g_array_set_size(self->pieces, 0);
  for (guint i = 0; i < self->projection->arcs->len; i++)
    collect_ribbons(self, moats_list_get(self->projection->arcs, i));
  for (guint i = 0; i < self->projection->vertices->len; i++)
    collect_discs(self, moats_list_get(self->projection->vertices, i));
  g_array_sort(self->pieces, compare_pieces);

  const Piece *pieces = (const Piece *)(gconstpointer)self->pieces->data;
  for (guint first = 0, end = 0; first < self->pieces->len; first = end) {
    while (end < self->pieces->len && pieces[end].moat == pieces[first].moat)
      end++;
    draw_moat(self, scene, pieces + first, end - first);
  }
}
