#include "scene/picture/moat-layer.h"

#include "engine/state.h"
#include "scene/picture/ring-strips.h"

#define CORE_INSET_SHARE 0.17 /* of a disc's radius */

/* These are shares of a ring's strength that remain. */
#define QUIET_IN_DELETE 0.55
#define QUIET_BESIDE_POINTED 0.4

/* A ring is the union of its pieces. Filling all of them in the outline's colour, and then all
 * again a little smaller, gives it one outline without ever computing that union. */
typedef struct {
  const MoatsRing *ring;
  const MoatsRingStrip *strip; /* NULL for a disc */
  guint vertex;                /* of a disc, or the tail of a strip */
} Piece;

struct MoatsMoatLayer {
  GHashTable *obstacles; /* by arc */

  /* These are valid only while a moment is being drawn. */
  MoatsRings *rings;
  MoatsSubject pointed;
  MoatsDualSet pointed_set; /* its moat is MOATS_NONE if there is none */
  GArray *strips, *pieces, *own_obstacles;
};

/* A look says how much of its hue a ring's outline and inside take. */
typedef struct {
  double outline, inside;
  double line; /* the outline's width, as a share of the usual one */
} Look;

MoatsMoatLayer *
moats_moat_layer_new(void)
{
  MoatsMoatLayer *self = g_new0(MoatsMoatLayer, 1);
  self->obstacles = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
  self->strips = g_array_new(FALSE, FALSE, sizeof(MoatsRingStrip));
  self->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
  self->own_obstacles = g_array_new(FALSE, FALSE, sizeof(MoatsObstacle));
  return self;
}

void
moats_moat_layer_free(MoatsMoatLayer *self)
{
  g_hash_table_unref(self->obstacles);
  g_array_unref(self->strips);
  g_array_unref(self->pieces);
  g_array_unref(self->own_obstacles);
  g_free(self);
}

static int
compare_latest_first(gconstpointer first, gconstpointer second)
{
  guint a = ((const Piece *)first)->ring->id, b = ((const Piece *)second)->ring->id;
  return (a < b) - (a > b);
}

/* All the stacks are worked out first, since a new one would move the rings that pieces point to.
 */
static void
collect_pieces(MoatsMoatLayer *self, MoatsPaymentCache *payments,
               const MoatsPictureOptions *options)
{
  const MoatsProjection *projection = self->rings->projection;
  g_array_set_size(self->strips, 0);
  g_array_set_size(self->pieces, 0);
  for (guint i = 0; i < projection->arcs->len; i++)
    if (moats_geometry_leads_line(projection->geometry, moats_list_get(projection->arcs, i)))
      moats_list_ring_strips(self->rings, payments, options, moats_list_get(projection->arcs, i),
                             self->strips);
  for (guint i = 0; i < projection->vertices->len; i++)
    moats_rings_at(self->rings, moats_list_get(projection->vertices, i));

  for (guint i = 0; i < self->strips->len; i++) {
    const MoatsRingStrip *strip = &g_array_index(self->strips, MoatsRingStrip, i);
    Piece piece = { &strip->ring, strip, projection->geometry->ends[strip->path.arc].tail };
    g_array_append_val(self->pieces, piece);
  }
  for (guint i = 0; i < projection->vertices->len; i++) {
    guint vertex = moats_list_get(projection->vertices, i);
    MoatsRingStack stack = moats_rings_at(self->rings, vertex);
    for (guint j = 0; j < stack.length; j++) {
      Piece piece = { moats_rings_get(self->rings, stack, j), NULL, vertex };
      g_array_append_val(self->pieces, piece);
    }
  }
  g_array_sort(self->pieces, compare_latest_first);
}

static const GArray *
get_obstacles(MoatsMoatLayer *self, const MoatsArcPath *path, const MoatsRing *ring)
{
  const MoatsProjection *projection = self->rings->projection;
  GArray *obstacles = g_hash_table_lookup(self->obstacles, GUINT_TO_POINTER(path->arc));
  if (obstacles == NULL) {
    obstacles = moats_find_obstacles(projection, path);
    g_hash_table_insert(self->obstacles, GUINT_TO_POINTER(path->arc), obstacles);
  }
  g_array_set_size(self->own_obstacles, 0);
  for (guint i = 0; i < obstacles->len; i++) {
    MoatsObstacle obstacle = g_array_index(obstacles, MoatsObstacle, i);
    double taken = obstacle.vertex == MOATS_NONE
                       ? 0
                       : moats_rings_share_taken(self->rings, ring, obstacle.vertex);
    obstacle.gap += taken * projection->sizes.moat;
    if (taken < 1)
      g_array_append_val(self->own_obstacles, obstacle);
  }
  return self->own_obstacles;
}

static void
draw_piece(MoatsMoatLayer *self, MoatsScene *scene, const Piece *piece, double inset,
           MoatsColour colour)
{
  if (piece->strip != NULL)
    moats_draw_strip(scene, &piece->strip->path,
                     get_obstacles(self, &piece->strip->path, piece->ring), piece->strip->strip,
                     inset, colour);
  else
    moats_scene_add_disc(scene,
                         moats_projection_vertex_centre(self->rings->projection, piece->vertex),
                         moats_ring_disc(piece->ring) - inset, moats_fill(colour));
}

/* An arc picks out the rings that it enters. */
static gboolean
is_pointed(const MoatsMoatLayer *self, const MoatsRing *ring)
{
  const MoatsDualSet *set = &self->pointed_set;
  if (set->moat != MOATS_NONE)
    return ring->moat == set->moat && (ring->set != NULL ? ring->set->from == set->from
                                                         : self->pointed.part == MOATS_PART_MOAT);
  MoatsEnds ends = self->rings->projection->geometry->ends[self->pointed.index];
  return moats_rings_share_taken(self->rings, ring, ends.head) > 0 &&
         moats_rings_share_taken(self->rings, ring, ends.tail) == 0;
}

static gboolean
lies_in_pointed(const MoatsMoatLayer *self, const MoatsRing *ring)
{
  const MoatsDualSet *outer = &self->pointed_set;
  const MoatsRun *run = self->rings->moment.run;
  return outer->moat != MOATS_NONE && ring->set != NULL && ring->set->from <= outer->from &&
         moats_state_holds(run, outer->from, outer->moat,
                           moats_run_moat(run, ring->moat)->terminal);
}

static Look
mix_looks(Look from, Look to, double share)
{
  return (Look){ moats_mix(from.outline, to.outline, share),
                 moats_mix(from.inside, to.inside, share), moats_mix(from.line, to.line, share) };
}

/* Growth is about the moats, reverse delete about the arcs, and the end about all the sets. */
static Look
choose_look(const MoatsMoatLayer *self, const MoatsTheme *theme, const MoatsRing *ring)
{
  const MoatsRings *rings = self->rings;
  const MoatsMoment *moment = &rings->moment;
  Look paper = { 0, 0, 0.7 }, earlier = { 0.6, 0.66 * theme->rim_tint, 0.7 };
  Look moat = { 1, rings->deepest > 0 ? 0.85 * theme->core_tint : theme->rim_tint, 1 };
  /* What a moat last was stays half as strong, until the moat has a ring of some width around it.
   */
  gboolean alive =
      moats_run_moat(moment->run, ring->moat)->end > rings->transition.after && ring->set != NULL;
  Look look = mix_looks(earlier, moat, fmax(ring->activity, alive * 0.5 * (1 - ring->depth)));
  if (moment->phase > MOATS_PHASE_GROWTH) {
    double begun = moment->step > moment->run->iterations->len + 1 ? 1 : moment->progress;
    look = mix_looks(look, paper, (1 - QUIET_IN_DELETE) * moats_ease(begun, 0, 0.3));
  }
  if (moment->phase == MOATS_PHASE_TREE) {
    Look final = { 0.85, moats_mix(theme->core_tint, 0.7 * theme->rim_tint, exp2(-ring->depth / 2)),
                   0.7 };
    look = mix_looks(look, final, moats_ease(moment->progress, 0, 1));
  }
  if (self->pointed.part == MOATS_PART_NONE)
    return look;
  if (is_pointed(self, ring))
    return (Look){ 1, moat.inside, 1.4 };
  /* The rings inside a pointed set take its colour, so that it shows whole and they can be reached.
   */
  return lies_in_pointed(self, ring) ? (Look){ 0.7, moat.inside, 0.7 }
                                     : mix_looks(paper, look, QUIET_BESIDE_POINTED);
}

static double
coreness_of(const MoatsRings *rings, const Piece *piece)
{
  if (rings->deepest > 0 || rings->preview != NULL || piece->ring->set != NULL ||
      (piece->strip != NULL && !piece->strip->is_band))
    return 0;
  return moats_transition_coreness(&rings->transition, piece->vertex);
}

static double
thickness_of(const Piece *piece)
{
  return piece->strip != NULL ? MIN(piece->strip->strip.tail_width, piece->strip->strip.head_width)
                              : moats_ring_disc(piece->ring);
}

/* Where there are no rings inside a moat, its core is darker than its rim. */
static void
draw_ring(MoatsMoatLayer *self, MoatsScene *scene, const Piece *pieces, guint n_pieces)
{
  const MoatsTheme *theme = scene->theme;
  const MoatsRings *rings = self->rings;
  const MoatsSizes *sizes = &rings->projection->sizes;
  const MoatsRing *ring = pieces->ring;
  MoatsColour hue = theme->hues[rings->drawable->hues[ring->moat]];
  Look look = choose_look(self, theme, ring);
  double line = fmax(look.line * sizes->outline, 1);
  double core_inset = line + CORE_INSET_SHARE * sizes->moat * moats_ease(sizes->spacing, 20, 60);

  scene->subject = ring->set != NULL && ring->set->until <= rings->transition.after
                       ? (MoatsSubject){ MOATS_PART_SET, ring->id }
                       : (MoatsSubject){ MOATS_PART_MOAT, ring->moat };
  MoatsColour outline = moats_theme_tint(theme, hue, look.outline);
  MoatsColour inside = moats_theme_tint(theme, hue, look.inside);
  MoatsColour core = moats_theme_tint(theme, hue, look.inside * theme->core_tint / theme->rim_tint);
  for (guint i = 0; i < n_pieces; i++)
    draw_piece(self, scene, &pieces[i], 0, outline);
  for (guint i = 0; i < n_pieces; i++)
    if (core_inset > line || coreness_of(rings, &pieces[i]) < 1)
      draw_piece(self, scene, &pieces[i], line, inside);
  for (guint i = 0; i < n_pieces; i++) {
    double coreness = coreness_of(rings, &pieces[i]);
    if (coreness > 0)
      draw_piece(self, scene, &pieces[i], moats_mix(thickness_of(&pieces[i]), core_inset, coreness),
                 core);
  }
}

/* A moat that pays an arc again is drawn once more, over the earlier payment. */
static void
draw_overlap(MoatsMoatLayer *self, MoatsScene *scene, Piece piece)
{
  MoatsRingStrip finger = *piece.strip;
  finger.strip.tail_width = finger.strip.head_width *= piece.ring->activity;
  piece.strip = &finger;
  draw_ring(self, scene, &piece, 1);
}

void
moats_moat_layer_draw(MoatsMoatLayer *self, MoatsScene *scene, MoatsRings *rings,
                      MoatsPaymentCache *payments, const MoatsPictureOptions *options)
{
  if (rings->moment.phase > MOATS_PHASE_GROWTH && rings->deepest == 0 &&
      rings->pointed_set == MOATS_NONE)
    return;
  self->rings = rings;
  self->pointed = moats_picture_options_get_pointed(options);
  gboolean at_set = rings->preview == NULL &&
                    moats_find_pointed_set(&rings->moment, self->pointed, &self->pointed_set);
  if (!at_set)
    self->pointed_set.moat = MOATS_NONE;
  if (!at_set &&
      (self->pointed.part != MOATS_PART_ARC || rings->preview != NULL || rings->deepest == 0))
    self->pointed = MOATS_NO_SUBJECT;
  collect_pieces(self, payments, options);
  const Piece *pieces = (const Piece *)(gconstpointer)self->pieces->data;
  for (guint first = 0, end = 0; first < self->pieces->len; first = end) {
    while (end < self->pieces->len && pieces[end].ring->id == pieces[first].ring->id)
      end++;
    draw_ring(self, scene, pieces + first, end - first);
  }
  for (guint i = 0; i < self->pieces->len && !at_set; i++)
    if (pieces[i].strip != NULL && pieces[i].strip->overlaps)
      draw_overlap(self, scene, pieces[i]);
}
