#include "scene/picture/moat-layer.h"

#include "engine/reasons.h"
#include "engine/state.h"
#include "scene/picture/membership.h"
#include "scene/picture/strip.h"

/* These are shares of a disc's radius. */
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
  double radius; /* of a disc, or of the thinner end of a strip */
  MoatsPoint centre;
  gboolean is_strip;
  MoatsStrip strip;
  MoatsArcPath path;
} Piece;

struct MoatsMoatLayer {
  const MoatsDrawableRun *drawable;
  const MoatsProjection *projection;
  GHashTable *obstacles; /* by arc */

  /* These are valid only while a moment is being drawn. */
  const MoatsMoment *moment;
  const MoatsPictureOptions *options;
  MoatsTransition transition;
  GArray *pieces;
  GArray *at_tail, *at_head; /* MoatsMembership */
  GArray *nearby, *own_obstacles;
};

MoatsMoatLayer *
moats_moat_layer_new(const MoatsDrawableRun *drawable, const MoatsProjection *projection)
{
  MoatsMoatLayer *self = g_new0(MoatsMoatLayer, 1);
  self->drawable = drawable;
  self->projection = projection;
  self->obstacles = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
  self->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
  self->at_tail = g_array_new(FALSE, FALSE, sizeof(MoatsMembership));
  self->at_head = g_array_new(FALSE, FALSE, sizeof(MoatsMembership));
  self->nearby = moats_list_new();
  self->own_obstacles = g_array_new(FALSE, FALSE, sizeof(MoatsObstacle));
  return self;
}

void
moats_moat_layer_free(MoatsMoatLayer *self)
{
  g_hash_table_unref(self->obstacles);
  g_array_unref(self->pieces);
  g_array_unref(self->at_tail);
  g_array_unref(self->at_head);
  g_array_unref(self->nearby);
  g_array_unref(self->own_obstacles);
  g_free(self);
}

/* Returns how far a moat has spread over a vertex, from 0 to 1. */
static double
share_taken(const MoatsMoatLayer *self, guint moat, guint vertex)
{
  if (moats_state_holds(self->transition.run, self->transition.before, moat, vertex))
    return 1;
  return moats_state_holds(self->transition.run, self->transition.after, moat, vertex)
             ? moats_ease(self->transition.progress, 0.3, 1)
             : 0;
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
    double allowed =
        pixels * moats_point_distance(centre, moats_geometry_position(geometry, other));
    if (other != vertex && allowed < limit)
      limit = fmin(limit, moats_mix(allowed, radius, share_taken(self, moat, other)));
  }
  return limit;
}

/* Reduces a radius so that the disc keeps clear of other vertices, until the moat spreads over
 * them. The stored neighbours nearly always decide that, which saves a search. */
static double
limit_radius(const MoatsMoatLayer *self, guint vertex, guint moat, double radius)
{
  const MoatsNeighbour *nearest = moats_geometry_neighbours(self->projection->geometry, vertex);
  double pixels = moats_projection_moat_share(self->projection) * self->projection->viewport.scale;
  double limit = radius;
  for (guint i = 0; i < MOATS_N_NEIGHBOURS; i++) {
    double allowed = pixels * nearest[i].distance;
    if (allowed >= limit)
      return limit;
    limit = fmin(limit, moats_mix(allowed, radius, share_taken(self, moat, nearest[i].vertex)));
  }
  return limit_by_search(self, vertex, moat, radius, pixels);
}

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
  moats_transition_get_memberships(&self->transition, vertex, self->at_head);
  for (guint i = 0; i < self->at_head->len; i++) {
    const MoatsMembership *member = &g_array_index(self->at_head, MoatsMembership, i);
    Piece piece = { .moat = member->moat,
                    .ending = !member->held_after,
                    .coreness = moats_transition_coreness(&self->transition, vertex),
                    .radius = disc_radius(self, vertex, member),
                    .centre = moats_projection_vertex_centre(self->projection, vertex) };
    g_array_append_val(self->pieces, piece);
  }
}

/* `tail` is NULL if the moat does not hold the arc's tail. */
typedef struct {
  const MoatsArc *arc;
  const MoatsArcPath *path;
  const MoatsMembership *tail, *head;
} MoatOnArc;

static void
add_strip(MoatsMoatLayer *self, const MoatOnArc *on_arc, MoatsStrip strip, double coreness)
{
  Piece piece = { .moat = on_arc->head->moat,
                  .ending = !on_arc->head->held_after,
                  .coreness = coreness,
                  .radius = MIN(strip.tail_width, strip.head_width),
                  .is_strip = TRUE,
                  .strip = strip,
                  .path = *on_arc->path };
  g_array_append_val(self->pieces, piece);
}

static void
collect_band(MoatsMoatLayer *self, const MoatOnArc *on_arc)
{
  const MoatsArc *arc = on_arc->arc;
  guint bought_in = self->drawable->run->bought_in[on_arc->path->arc];
  if (on_arc->tail == NULL || bought_in > self->transition.after)
    return;
  double arrival = MIN(on_arc->tail->arrival, on_arc->head->arrival);
  if (bought_in > self->transition.before)
    arrival = MIN(arrival, self->transition.progress);

  /* A band spreads from the head. If the moat had the tail first, it swells in place. */
  gboolean swells = on_arc->head->arrival < on_arc->tail->arrival;
  double share = BAND_SHARE * (swells ? moats_ease(arrival, 0.2, 0.9) : 1);
  MoatsStrip band = {
    .tip = swells ? 0
                  : on_arc->path->length * (1 - moats_ease(arrival, 0, 0.6) *
                                                    moats_ease(on_arc->head->arrival, 0.6, 1)),
    .tail_width = share * settled_radius(self, arc->tail, on_arc->tail),
    .head_width = share * settled_radius(self, arc->head, on_arc->head),
    .tail_disc = disc_radius(self, arc->tail, on_arc->tail),
    .head_disc = disc_radius(self, arc->head, on_arc->head),
  };
  add_strip(self, on_arc, band, moats_transition_coreness(&self->transition, arc->tail));
}

static double
paid_fill(const MoatsMoatLayer *self, const MoatOnArc *on_arc, guint step)
{
  guint bucket =
      moats_find_paid_bucket(self->drawable->run, step, on_arc->path->arc, on_arc->head->moat);
  return moats_moment_fill(self->moment, bucket);
}

/* A purchase can turn a moat to an arc's other bucket, or stop it paying. The finger then slides
 * to its new length, except on the bought arc, where it waits for the band to cover it. */
static double
finger_reach(const MoatsMoatLayer *self, const MoatOnArc *on_arc)
{
  const MoatsTransition *transition = &self->transition;
  const MoatsMembership *tail = on_arc->tail, *head = on_arc->head;
  gboolean paid = head->held_before && (tail == NULL || !tail->held_before);
  double before = paid ? paid_fill(self, on_arc, transition->before) : 0;
  if (transition->before == transition->after || !head->held_after ||
      self->drawable->run->bought_in[on_arc->path->arc] == transition->after)
    return before;
  double after = tail == NULL ? paid_fill(self, on_arc, transition->after) : 0;
  return moats_mix(before, after, moats_ease(MIN(transition->progress, head->arrival), 0.5, 1));
}

static void
collect_finger(MoatsMoatLayer *self, const MoatOnArc *on_arc)
{
  double reach = finger_reach(self, on_arc);
  if (reach <= 0)
    return;
  double disc = disc_radius(self, on_arc->arc->head, on_arc->head);
  double furthest = moats_projection_vertex_radius(self->projection, on_arc->arc->tail) + 2;
  double nearest = on_arc->path->length - disc;
  if (nearest <= furthest || self->options->no_fingers ||
      moats_subject_equal(self->options->quiz_arc,
                          (MoatsSubject){ MOATS_PART_ARC, on_arc->path->arc }))
    return;
  double width = fmin(fmax(FINGER_SHARE * disc, 2.6 * self->projection->sizes.outline), 0.8 * disc);
  MoatsStrip finger = { .tip = moats_mix(nearest, furthest, reach),
                        .tail_width = width,
                        .head_width = width,
                        .head_disc = disc };
  add_strip(self, on_arc, finger, 0);
}

static void
collect_strips(MoatsMoatLayer *self, guint number)
{
  const MoatsArc *arc = moats_instance_arc(self->drawable->run->instance, number);
  if (arc->tail == arc->head)
    return;
  MoatsArcPath path;
  moats_transition_get_memberships(&self->transition, arc->head, self->at_head);
  if (self->at_head->len == 0 || !moats_projection_get_arc_path(self->projection, number, &path))
    return;
  moats_transition_get_memberships(&self->transition, arc->tail, self->at_tail);
  for (guint i = 0; i < self->at_head->len; i++) {
    const MoatsMembership *head = &g_array_index(self->at_head, MoatsMembership, i);
    MoatOnArc on_arc = { arc, &path, NULL, head };
    for (guint j = 0; j < self->at_tail->len && on_arc.tail == NULL; j++)
      if (g_array_index(self->at_tail, MoatsMembership, j).moat == head->moat)
        on_arc.tail = &g_array_index(self->at_tail, MoatsMembership, j);
    collect_finger(self, &on_arc);
    collect_band(self, &on_arc);
  }
}

/* Moats that end go underneath, so that they can fade to the paper as others spread over them. */
static int
compare_pieces(gconstpointer first, gconstpointer second)
{
  const Piece *a = first, *b = second;
  if (a->ending != b->ending)
    return a->ending ? -1 : 1;
  return (a->moat > b->moat) - (a->moat < b->moat);
}

static const GArray *
get_obstacles(MoatsMoatLayer *self, const MoatsArcPath *path, guint moat)
{
  GArray *obstacles = g_hash_table_lookup(self->obstacles, GUINT_TO_POINTER(path->arc));
  if (obstacles == NULL) {
    obstacles = moats_find_obstacles(self->projection, path);
    g_hash_table_insert(self->obstacles, GUINT_TO_POINTER(path->arc), obstacles);
  }
  g_array_set_size(self->own_obstacles, 0);
  for (guint i = 0; i < obstacles->len; i++) {
    MoatsObstacle obstacle = g_array_index(obstacles, MoatsObstacle, i);
    double taken = obstacle.vertex == MOATS_NONE ? 0 : share_taken(self, moat, obstacle.vertex);
    obstacle.gap += taken * self->projection->sizes.moat;
    if (taken < 1)
      g_array_append_val(self->own_obstacles, obstacle);
  }
  return self->own_obstacles;
}

static void
draw_piece(MoatsMoatLayer *self, MoatsScene *scene, const Piece *piece, double inset,
           MoatsColour colour)
{
  if (piece->is_strip)
    moats_draw_strip(scene, &piece->path, get_obstacles(self, &piece->path, piece->moat),
                     piece->strip, inset, colour);
  else
    moats_scene_add_disc(scene, piece->centre, piece->radius - inset, moats_fill(colour));
}

static void
draw_moat(MoatsMoatLayer *self, MoatsScene *scene, const Piece *pieces, guint n_pieces)
{
  const MoatsTheme *theme = scene->theme;
  const MoatsSizes *sizes = &self->projection->sizes;
  MoatsColour outline =
      moats_transition_colour(&self->transition, self->drawable, theme, pieces->moat);
  MoatsColour rim = moats_theme_tint(theme, outline, theme->rim_tint);
  MoatsColour core = moats_theme_tint(theme, outline, theme->core_tint);

  scene->subject = (MoatsSubject){ MOATS_PART_MOAT, pieces->moat };
  for (guint i = 0; i < n_pieces; i++)
    draw_piece(self, scene, &pieces[i], 0, outline);
  double core_inset =
      sizes->outline + CORE_INSET_SHARE * sizes->moat * moats_ease(sizes->spacing, 20, 60);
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
  self->transition = moats_transition_at(moment);
  g_array_set_size(self->pieces, 0);
  for (guint i = 0; i < self->projection->arcs->len; i++)
    collect_strips(self, moats_list_get(self->projection->arcs, i));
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
