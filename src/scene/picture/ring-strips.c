#include "scene/picture/ring-strips.h"

#include "engine/reasons.h"
#include "engine/state.h"
#include "scene/picture/bucket-contents.h"

#define WIDTH_SHARE 0.34 /* of the ring's width around a vertex */
#define MOST_OUTER_BANDS 1
#define MOST_LAID_END_TO_END 200U /* payments, each of which costs a pass over all */
#define WIDEST_SHARE 0.7          /* of its disc's radius */

/* These are shares of a disc's radius, where only moats are drawn. */
#define BAND_SHARE 0.52
#define FINGER_SHARE 0.29

/* Direction d is the arc `arcs[d]`, whose head has the rings `stacks[d]`. */
typedef struct {
  MoatsRings *rings;
  MoatsPaymentCache *payments;
  const MoatsPictureOptions *options;
  guint arcs[2];
  MoatsArcPath paths[2];
  MoatsRingStack stacks[2];
  GArray *strips;
  double width;    /* of the strips so far */
  gboolean banded; /* whether one of them is a band */
  double squeeze;  /* that makes all of them fit their discs */
} Line;

/* A moat reaches as far as the payment that it is making, and an earlier set as its furthest. */
static double
reach_of_payments(const Line *self, guint arc, const MoatsRing *ring, guint step)
{
  const MoatsMoment *moment = &self->rings->moment;
  const GArray *payments = moats_payment_cache_get(self->payments, moment->run, arc);
  guint until = ring->set != NULL ? ring->set->until : MOATS_NONE;
  guint first = step < until ? step : ring->set->from, last = MIN(step, until - 1);
  double reach = 0;
  for (guint i = 0; i < payments->len; i++) {
    const MoatsPayment *payment = &g_array_index(payments, MoatsPayment, i);
    if (payment->moat == ring->moat && payment->first - 1 <= last && payment->last > first &&
        (step < until || moats_moment_growth(moment, MAX(payment->first - 1, first),
                                             MIN(payment->last, until)) > 0))
      reach = fmax(reach, moats_payment_get_reach(payment, moment, payments, until));
  }
  return reach;
}

static double
reach_at(const Line *self, guint number, const MoatsRing *ring, guint step)
{
  const MoatsRun *run = self->rings->moment.run;
  if ((self->rings->deepest > 0 || ring->set != NULL) &&
      moats_payment_cache_get(self->payments, run, number)->len <= MOST_LAID_END_TO_END)
    return reach_of_payments(self, number, ring, step);
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  if (!moats_state_holds(run, step, ring->moat, arc->head) ||
      moats_state_holds(run, step, ring->moat, arc->tail))
    return 0;
  return moats_moment_fill(&self->rings->moment,
                           moats_find_paid_bucket(run, step, number, ring->moat));
}

/* A purchase can turn a moat to an arc's other bucket, or stop it paying. The finger then slides
 * to its new length, except on the bought arc, where it waits for the band to cover it. */
static double
finger_reach(const Line *self, guint arc, const MoatsRing *ring)
{
  const MoatsTransition *transition = &self->rings->transition;
  double before = reach_at(self, arc, ring, transition->before);
  if (transition->before == transition->after ||
      (ring->set == NULL && transition->run->bought_in[arc] == transition->after))
    return before;
  return moats_mix(before, reach_at(self, arc, ring, transition->after),
                   moats_ease(MIN(transition->progress, ring->arrival), 0.5, 1));
}

static double
outer_disc(const Line *self, guint direction)
{
  double outer = 0;
  for (guint i = 0; i < self->stacks[direction].length; i++)
    outer = fmax(outer, moats_ring_disc(moats_rings_get(self->rings, self->stacks[direction], i)));
  return outer;
}

/* Returns whether the ring pays one bucket of an arc whose other was paid into before. */
static gboolean
pays_again(const Line *self, guint arc, const MoatsRing *ring)
{
  const MoatsRun *run = self->rings->moment.run;
  for (guint bucket = moats_bucket_of(arc, 0); bucket <= moats_bucket_of(arc, 1); bucket++)
    if (moats_state_rate(run, ring->set->from, bucket) == 0 &&
        moats_state_fill(run, ring->set->from, bucket) > 0)
      return TRUE;
  return FALSE;
}

/* Payments are measured from the outermost ring of the head to the edge of the tail. */
static gboolean
add_finger(Line *self, guint direction, const MoatsRing *ring, double width)
{
  guint arc = self->arcs[direction];
  const MoatsProjection *projection = self->rings->projection;
  if (arc == MOATS_NONE || ring->weight == 0 || self->options->no_fingers ||
      self->rings->preview != NULL ||
      (ring->activity > 0 &&
       moats_subject_equal(self->options->quiz_arc, (MoatsSubject){ MOATS_PART_ARC, arc })))
    return FALSE;
  double reach = finger_reach(self, arc, ring);
  double furthest =
      moats_projection_vertex_radius(projection, projection->geometry->ends[arc].tail) + 2;
  double nearest = self->paths[direction].length - outer_disc(self, direction);
  if (reach <= 0 || nearest <= furthest)
    return FALSE;
  if (self->rings->deepest == 0)
    width = fmin(fmax(FINGER_SHARE * ring->radius, 2.6 * projection->sizes.outline),
                 0.8 * ring->radius);
  width *= ring->weight;
  MoatsRingStrip finger = {
    *ring,
    self->paths[direction],
    { moats_mix(nearest, furthest, reach), width, width, 0, moats_ring_disc(ring) },
    .overlaps = ring->set != NULL && ring->activity > 0 && pays_again(self, arc, ring)
  };
  g_array_append_val(self->strips, finger);
  return TRUE;
}

/* A ring takes in its bought arcs, and any line on which an earlier finger would stick out. */
static double
band_arrival(const Line *self, const MoatsRing *head, const MoatsRing *tail)
{
  const MoatsRings *rings = self->rings;
  double arrival = MIN(head->arrival, tail->arrival);
  guint bought_in = MOATS_NONE;
  for (guint i = 0; i < 2 && self->arcs[i] != MOATS_NONE; i++)
    bought_in = rings->preview != NULL && rings->preview->arc == self->arcs[i]
                    ? 0
                    : MIN(bought_in, rings->moment.run->bought_in[self->arcs[i]]);
  if ((rings->deepest > 0 && self->width > 0) ||
      bought_in <= (head->set != NULL ? head->set->from : rings->transition.before))
    return arrival;
  return head->set == NULL && bought_in <= rings->transition.after
             ? MIN(arrival, rings->transition.progress)
             : 0;
}

/* A band spreads from the end that the ring had first. Where that is the tail of a directed arc, it
 * swells in place instead. */
static gboolean
add_band(Line *self, const MoatsRing *const ends[2], double width)
{
  guint direction = self->arcs[1] != MOATS_NONE && ends[0]->arrival < ends[1]->arrival;
  const MoatsRing *head = ends[direction], *tail = ends[1 - direction];
  double arrival = band_arrival(self, head, tail);
  if (arrival <= 0)
    return FALSE;
  gboolean swells = head->arrival < tail->arrival;
  gboolean nested = self->rings->deepest > 0;
  double share = swells ? moats_ease(arrival, 0.2, 0.9) : 1;
  double spread = moats_ease(arrival, 0, 0.6) * moats_ease(head->arrival, 0.6, 1);
  MoatsRingStrip band = { *head, self->paths[direction], .is_band = TRUE };
  band.strip = (MoatsStrip){ .tip = swells ? 0 : band.path.length * (1 - spread),
                             .tail_width = share * (nested ? width : BAND_SHARE * tail->radius),
                             .head_width = share * (nested ? width : BAND_SHARE * head->radius),
                             .tail_disc = moats_ring_disc(tail),
                             .head_disc = moats_ring_disc(head) };
  g_array_append_val(self->strips, band);
  return TRUE;
}

/* `ends` has the ring at the head of each direction, or NULL where it does not hold that vertex. */
static void
add_strips_of_ring(Line *self, const MoatsRing *const ends[2])
{
  const MoatsRing *ring = ends[ends[0] == NULL];
  double base = MOATS_RING_MARGIN * self->rings->projection->sizes.ring;
  /* Only the first band and the outermost ones add to the width, or a long run would be all
   * stripes. */
  double share = ends[0] != NULL && ends[1] != NULL && self->banded && !ring->pointed
                     ? CLAMP(MOST_OUTER_BANDS - ring->depth, 0, 1)
                     : 1;
  if (share == 0)
    return;
  double width = self->width +
                 share * ring->presence * (fmax(base - self->width, 0) + WIDTH_SHARE * ring->width);
  gboolean added = FALSE;
  for (guint i = 0; i < 2; i++)
    if (ends[i] != NULL && (ends[1 - i] == NULL || ends[1 - i]->arrival < 1))
      added |= add_finger(self, i, ends[i], width);
  gboolean banded = ends[0] != NULL && ends[1] != NULL && add_band(self, ends, width);
  if (!added && !banded)
    return;
  self->banded |= banded;
  self->width = moats_mix(self->width, width, banded ? 1 : ring->weight);
  for (guint i = 0; i < 2 && self->rings->deepest > 0; i++)
    if (ends[i] != NULL)
      self->squeeze = fmin(self->squeeze, moats_mix(1, WIDEST_SHARE * ends[i]->radius / width,
                                                    ends[i]->arrival * ring->presence));
}

static void
add_strips_in_order(Line *self)
{
  for (guint next[2] = { 0 };
       next[0] < self->stacks[0].length || next[1] < self->stacks[1].length;) {
    const MoatsRing *ends[2];
    for (guint i = 0; i < 2; i++)
      ends[i] = next[i] < self->stacks[i].length
                    ? moats_rings_get(self->rings, self->stacks[i], next[i])
                    : NULL;
    if (ends[0] != NULL && ends[1] != NULL && ends[0]->id != ends[1]->id)
      ends[ends[0]->id < ends[1]->id] = NULL;
    add_strips_of_ring(self, ends);
    for (guint i = 0; i < 2; i++)
      next[i] += ends[i] != NULL;
  }
}

void
moats_list_ring_strips(MoatsRings *rings, MoatsPaymentCache *payments,
                       const MoatsPictureOptions *options, guint arc, GArray *strips)
{
  const MoatsGeometry *geometry = rings->projection->geometry;
  MoatsEnds ends = geometry->ends[arc];
  Line self = { rings,       payments, options, { arc, geometry->opposite[arc] }, .strips = strips,
                .squeeze = 1 };
  self.stacks[0] = moats_rings_at(rings, ends.head);
  self.stacks[1] = moats_rings_at(rings, ends.tail);
  gboolean undirected = self.arcs[1] != MOATS_NONE;
  if (ends.tail == ends.head ||
      self.stacks[0].length + (undirected ? self.stacks[1].length : 0) == 0 ||
      !moats_projection_get_arc_path(rings->projection, arc, &self.paths[0]) ||
      (undirected &&
       !moats_projection_get_arc_path(rings->projection, self.arcs[1], &self.paths[1])))
    return;
  guint first = strips->len;
  add_strips_in_order(&self);
  if (rings->deepest > 0 && self.width > 0)
    self.squeeze = fmin(self.squeeze, rings->projection->sizes.moat / self.width);
  for (guint i = first; i < strips->len; i++) {
    g_array_index(strips, MoatsRingStrip, i).strip.tail_width *= self.squeeze;
    g_array_index(strips, MoatsRingStrip, i).strip.head_width *= self.squeeze;
  }
}
