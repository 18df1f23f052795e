#include "scene/picture/rings.h"

#include <stdlib.h>

#include "engine/dual.h"

/* These are multiples of the projection's `ring`. A set with the usual y adds USUAL_GROWTH. */
#define LEAST_WIDTH 3.4
#define WIDTH_OF_ACTIVITY 2.4
#define USUAL_GROWTH 10.0

#define SHARED_SWELLING 1.3 /* of a vertex in several moats, where only moats are drawn */
#define RAISE_TO_MERGE 0.3
#define MOST_NEARBY 48U

MoatsRings *
moats_rings_new(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
                const MoatsMoment *moment, const MoatsPictureOptions *options,
                const MoatsPreview *preview)
{
  MoatsSubject pointed = moats_picture_options_get_pointed(options);
  MoatsRings *self = g_new(MoatsRings, 1);
  *self = (MoatsRings){
    .drawable = drawable,
    .projection = projection,
    .moment = preview != NULL ? moats_moment_at(drawable->run, preview->step) : *moment,
    .preview = preview,
    .deepest = options->moats_only || preview != NULL ? 0 : projection->sizes.n_rings,
    .pointed_set = pointed.part == MOATS_PART_SET && preview == NULL &&
                           pointed.index < moats_dual_count_sets(drawable->run, moment->step)
                       ? pointed.index
                       : MOATS_NONE,
    .pointed_arc = pointed.part == MOATS_PART_ARC ? pointed.index : MOATS_NONE,
    .all = g_array_new(FALSE, FALSE, sizeof(MoatsRing)),
    .by_vertex = g_hash_table_new(NULL, NULL),
    .nearby = moats_list_new(),
  };
  self->transition = moats_transition_at(&self->moment);
  return self;
}

void
moats_rings_free(MoatsRings *self)
{
  g_array_unref(self->all);
  g_hash_table_unref(self->by_vertex);
  g_array_unref(self->nearby);
  g_free(self);
}

double
moats_rings_share_taken(const MoatsRings *self, const MoatsRing *ring, guint vertex)
{
  const MoatsTransition *transition = &self->transition;
  if (ring->set != NULL)
    return moats_state_holds(transition->run, ring->set->from, ring->moat, vertex);
  if (moats_state_holds(transition->run, transition->before, ring->moat, vertex) ||
      (self->preview != NULL && moats_preview_gains(self->preview, ring->moat, vertex)))
    return 1;
  return moats_state_holds(transition->run, transition->after, ring->moat, vertex)
             ? moats_ease(transition->progress, 0.3, 1)
             : 0;
}

static double
limit_by_search(const MoatsRings *self, guint vertex, const MoatsRing *ring, double radius,
                double pixels)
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
      limit = fmin(limit, moats_mix(allowed, radius, moats_rings_share_taken(self, ring, other)));
  }
  return limit;
}

/* Reduces a radius so that the disc keeps clear of other vertices, until the ring spreads over
 * them. The stored neighbours nearly always decide that, which saves a search. */
static double
limit_radius(const MoatsRings *self, guint vertex, const MoatsRing *ring, double radius)
{
  const MoatsNeighbour *nearest = moats_geometry_neighbours(self->projection->geometry, vertex);
  double pixels = moats_projection_moat_share(self->projection) * self->projection->viewport.scale;
  double limit = radius;
  for (guint i = 0; i < MOATS_N_NEIGHBOURS; i++) {
    double allowed = pixels * nearest[i].distance;
    if (allowed >= limit)
      return limit;
    limit = fmin(
        limit, moats_mix(allowed, radius, moats_rings_share_taken(self, ring, nearest[i].vertex)));
  }
  return limit_by_search(self, vertex, ring, radius, pixels);
}

static double
blend(const MoatsRings *self, gboolean before, gboolean after)
{
  return moats_mix(before, after, moats_ease(self->transition.progress, 0, 0.8));
}

/* A set that is just beginning to grow counts in part. Counting stops at `deepest`. */
static double
depth_of(const MoatsRings *self, const MoatsDualSet *set)
{
  const MoatsRun *run = self->moment.run;
  double depth = 0;
  while (set->parent != MOATS_NONE && depth < self->deepest) {
    set = moats_run_set(run, set->parent);
    if (set->from >= self->moment.step)
      break;
    depth +=
        set->from + 1 < self->moment.step ? 1 : moats_ease(self->moment.raise, 0, RAISE_TO_MERGE);
  }
  return depth;
}

/* Returns FALSE if the set lies too deep to have a ring of its own. */
static gboolean
add_set(MoatsRings *self, guint number)
{
  const MoatsDualSet *set = moats_run_set(self->moment.run, number);
  MoatsRing ring = { number, set->moat, set, .arrival = 1, .depth = depth_of(self, set) };
  ring.presence = number == self->pointed_set ? 1 : fmin(self->deepest - ring.depth, 1);
  if (ring.presence <= 0)
    return FALSE;
  double y = moats_moment_growth(&self->moment, set->from, set->until);
  double growth = isnormal(y) ? 2 * USUAL_GROWTH / (1 + self->drawable->usual_y / y) : 0;
  ring.activity =
      blend(self, set->until > self->transition.before, set->until > self->transition.after);
  ring.pointed = number == self->pointed_set ||
                 (self->pointed_arc != MOATS_NONE &&
                  moats_dual_set_is_entered(set, self->moment.run, self->pointed_arc));
  ring.weight = ring.pointed ? 1
                             : fmax(ring.activity,
                                    moats_drawable_run_weigh(self->drawable, &self->moment, y));
  ring.width =
      (LEAST_WIDTH + WIDTH_OF_ACTIVITY * ring.activity + growth) * self->projection->sizes.ring;
  g_array_append_val(self->all, ring);
  return TRUE;
}

static void
add_moat(MoatsRings *self, guint moat, double presence, double arrival)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  const MoatsPreview *preview = self->preview;
  MoatsRing ring = { self->moment.run->sets->len + moat,
                     moat,
                     NULL,
                     presence,
                     preview == NULL || !moats_list_has(preview->ending, moat),
                     .weight = 1,
                     .arrival = arrival };
  ring.width = self->deepest > 0 ? (LEAST_WIDTH + WIDTH_OF_ACTIVITY) * sizes->ring
                                 : sizes->moat - sizes->terminal - MOATS_RING_MARGIN * sizes->ring;
  if (presence > 0 && (preview == NULL || !moats_list_has(preview->merging, moat)))
    g_array_append_val(self->all, ring);
}

static void
add_rings_of_join(MoatsRings *self, guint number)
{
  const MoatsRun *run = self->moment.run;
  const MoatsTransition *transition = &self->transition;
  const MoatsJoin *join = moats_run_join(run, number);
  guint grown_until = 0;
  if (self->deepest > 0) {
    MoatsSlice sets = moats_dual_sets_of_moat(run, self->moment.step, join->moat);
    for (guint i = sets.length; i-- > 0;)
      if (sets.items[i] != self->pointed_set &&
          (moats_run_set(run, sets.items[i])->from < join->step || !add_set(self, sets.items[i])))
        break;
    grown_until = sets.length > 0 ? moats_run_set(run, sets.items[sets.length - 1])->until : 0;
  }
  guint end = moats_run_moat(run, join->moat)->end;
  if (end > transition->before)
    add_moat(self, join->moat,
             blend(self, grown_until <= transition->before,
                   grown_until <= transition->after && transition->after < end),
             moats_transition_arrival(transition, number));
}

static void
list_rings(MoatsRings *self, guint vertex)
{
  const MoatsRun *run = self->moment.run;
  MoatsSlice joins = moats_index_get(&run->joins_by_vertex, vertex);
  for (guint i = 0;
       i < joins.length && moats_run_join(run, joins.items[i])->step <= self->transition.after; i++)
    add_rings_of_join(self, joins.items[i]);
  if (self->pointed_set != MOATS_NONE) {
    const MoatsDualSet *set = moats_run_set(run, self->pointed_set);
    if (moats_state_holds(run, set->from, set->moat, vertex))
      add_set(self, self->pointed_set);
  }
  const MoatsPreview *preview = self->preview;
  for (guint i = 0; preview != NULL && i < preview->growing->len; i++) {
    guint moat = moats_list_get(preview->growing, i);
    if (moats_preview_gains(preview, moat, vertex) &&
        !moats_state_holds(run, preview->step, moat, vertex))
      add_moat(self, moat, 1, 1);
  }
}

/* Each ring adds its width to those inside it. All are squeezed alike if they would come too close
 * to a vertex outside. */
static void
size_rings(const MoatsRings *self, guint vertex, MoatsRing *rings, guint n_rings)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  double base = sizes->terminal + MOATS_RING_MARGIN * sizes->ring, outer = 0;
  for (guint i = 0; i < n_rings; i++) {
    rings[i].radius = outer + rings[i].presence * (fmax(base - outer, 0) + rings[i].width);
    outer = moats_mix(outer, rings[i].radius, moats_ease(rings[i].arrival, 0, 0.6));
  }
  double most = self->deepest > 0 ? sizes->rings : SHARED_SWELLING * sizes->moat;
  double limit = limit_radius(self, vertex, &rings[n_rings - 1], most);
  double inner = fmin(moats_projection_vertex_radius(self->projection, vertex), limit / 2);
  for (guint i = 0; i < n_rings; i++) {
    if (outer > limit && rings[i].radius > inner)
      rings[i].radius = inner + (rings[i].radius - inner) * (limit - inner) / (outer - inner);
    rings[i].radius = fmin(rings[i].radius, limit);
    if (i + 1 < n_rings)
      rings[i].radius = limit_radius(self, vertex, &rings[i], rings[i].radius);
  }
}

static int
compare_ids(const void *first, const void *second)
{
  const MoatsRing *a = first, *b = second;
  return (a->id > b->id) - (a->id < b->id);
}

/* In `all`, each stack follows a ring that only stores the stack's length, as its id. */
MoatsRingStack
moats_rings_at(MoatsRings *self, guint vertex)
{
  guint first = GPOINTER_TO_UINT(g_hash_table_lookup(self->by_vertex, GUINT_TO_POINTER(vertex)));
  if (first > 0)
    return (MoatsRingStack){ first, g_array_index(self->all, MoatsRing, first - 1).id };
  first = g_array_set_size(self->all, self->all->len + 1)->len;
  list_rings(self, vertex);
  guint length = g_array_index(self->all, MoatsRing, first - 1).id = self->all->len - first;
  if (length > 0) {
    MoatsRing *rings = &g_array_index(self->all, MoatsRing, first);
    qsort(rings, length, sizeof *rings, compare_ids);
    size_rings(self, vertex, rings, length);
  }
  g_hash_table_insert(self->by_vertex, GUINT_TO_POINTER(vertex), GUINT_TO_POINTER(first));
  return (MoatsRingStack){ first, length };
}
