#include "scene/picture/label-list.h"

#include "engine/dual.h"
#include "narration/dual-text.h"

#define MOST_NAMED_PAYERS 4U
#define ISOLATION_FACTOR 3.0
#define SPACING_FOR_IDLE_COSTS 50
#define SPACING_FOR_BOUGHT_COSTS 40
#define MOST_VALUES 9U

#define LEAST_OVERPAID_HEIGHT 19.0 /* units */
#define HOLDING_SHARE 0.88         /* of the usual height */

static const double least_spacing[MOATS_N_TIERS] = { 26, 36, 0, 16, 0, 0, 16, 0, 110 };

typedef struct {
  MoatsRings *rings;
  const MoatsProjection *projection;
  const MoatsMoment *moment;
  GArray *essential_vertices, *essential_arcs;
  GArray *labels;
} Lister;

gboolean
moats_tier_is_shown(const MoatsProjection *projection, MoatsTier tier)
{
  if (tier == MOATS_TIER_HOLDING && moats_geometry_is_small(projection->geometry))
    return projection->sizes.spacing >= SPACING_FOR_IDLE_COSTS;
  return !projection->coarse && projection->sizes.spacing >= least_spacing[tier];
}

static void
add_once(GArray *list, guint item)
{
  if (item != MOATS_NONE && !moats_list_has(list, item))
    moats_list_add(list, item);
}

static void
need_ends(Lister *self, guint arc)
{
  add_once(self->essential_vertices, self->projection->geometry->ends[arc].tail);
  add_once(self->essential_vertices, self->projection->geometry->ends[arc].head);
}

/* The narration calls the moats that pay for an arc by their terminals. */
static void
need_payers(Lister *self)
{
  const MoatsMoment *moment = self->moment;
  g_autoptr(GArray) payers =
      moats_state_list_payers(moment->run, moment->step - 1, moats_moment_arc(moment));
  for (guint i = 0; i < MIN(payers->len, MOST_NAMED_PAYERS); i++)
    add_once(self->essential_vertices,
             moats_run_moat(moment->run, moats_list_get(payers, i))->terminal);
}

static void
find_essentials(Lister *self, const GArray *pointed_out)
{
  const MoatsMoment *moment = self->moment;
  guint focus = moats_moment_arc(moment);
  add_once(self->essential_vertices, moment->run->instance->root);
  add_once(self->essential_arcs, focus);
  if (focus != MOATS_NONE)
    need_ends(self, focus);
  if (moment->phase == MOATS_PHASE_GROWTH)
    need_payers(self);
  for (guint i = 0; i < pointed_out->len; i++) {
    MoatsSubject subject = g_array_index(pointed_out, MoatsSubject, i);
    if (subject.part == MOATS_PART_VERTEX) {
      add_once(self->essential_vertices, subject.index);
    } else if (subject.part == MOATS_PART_ARC) {
      add_once(self->essential_arcs, subject.index);
      need_ends(self, subject.index);
    }
  }
}

static MoatsTier
tier_of_vertex(const Lister *self, guint vertex)
{
  return moats_instance_is_steiner(self->moment->run->instance, vertex) ? MOATS_TIER_STEINER_NAME
                                                                        : MOATS_TIER_NAME;
}

/* A vertex far from the others is named in a drawing that is otherwise too dense for names. */
static inline gboolean
has_space_for_name(const Lister *self, guint vertex)
{
  const MoatsProjection *projection = self->projection;
  double scale = projection->viewport.scale / projection->viewport.unit / ISOLATION_FACTOR;
  double spacing = MAX(projection->sizes.spacing, projection->geometry->clearance[vertex] * scale);
  return spacing >= least_spacing[MOATS_TIER_NAME] &&
         spacing >= least_spacing[tier_of_vertex(self, vertex)];
}

static void
list_name(Lister *self, guint vertex)
{
  if (moats_geometry_hides_vertex(self->projection->geometry, vertex) ||
      !moats_box_holds(self->projection->viewport.frame,
                       moats_projection_vertex_centre(self->projection, vertex)))
    return;
  MoatsLabel label = { .subject = { MOATS_PART_NAME, vertex },
                       .tier = tier_of_vertex(self, vertex),
                       .essential = moats_list_has(self->essential_vertices, vertex),
                       .text = moats_text_of_vertex(self->moment->run->instance, vertex) };
  g_array_append_val(self->labels, label);
}

static void
list_names(Lister *self)
{
  const GArray *in_sight = self->projection->vertices;
  for (guint i = 0; i < in_sight->len; i++)
    if (has_space_for_name(self, moats_list_get(in_sight, i)))
      list_name(self, moats_list_get(in_sight, i));
  for (guint i = 0; i < self->essential_vertices->len; i++)
    if (!has_space_for_name(self, moats_list_get(self->essential_vertices, i)))
      list_name(self, moats_list_get(self->essential_vertices, i));
}

/* Rounding must not make a bucket that is exactly full count as more. */
gboolean
moats_is_overpaid(const MoatsMoment *moment, guint arc)
{
  guint killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  return moats_run_count_slots(moment->run, arc) == 2 &&
         !moats_number_is_zero(moats_run_capacity(moment->run, killer)) &&
         moats_moment_fill(moment, killer) + moats_moment_fill(moment, moats_bucket_of(arc, 0)) >
             1 + 1e-6;
}

static double
weight_of(const Lister *self, guint arc)
{
  return moats_drawable_run_weigh(
      self->rings->drawable, self->moment,
      moats_number_to_double(&moats_instance_arc(self->moment->run->instance, arc)->cost));
}

/* Returns a bit for each bucket of the arc that has been paid into. */
static guint
find_filled_slots(const MoatsMoment *moment, guint arc)
{
  guint slots = 0;
  for (guint slot = 0; slot < 2; slot++) {
    guint bucket = moats_bucket_of(arc, slot);
    if (moment->run->full_from[bucket] > 0 &&
        moats_state_fill(moment->run, moment->step, bucket) > 0)
      slots |= 1U << slot;
  }
  return slots;
}

/* Buckets that are not being paid are smaller. At the end, the costs say what has been paid. */
static double
height_at_rest(const Lister *self, guint arc, gboolean essential)
{
  const MoatsSizes *sizes = &self->projection->sizes;
  if (sizes->n_rings > 0 && moats_is_overpaid(self->moment, arc))
    return fmax(sizes->bucket, LEAST_OVERPAID_HEIGHT * self->projection->viewport.unit);
  gboolean wanted =
      essential || (moats_tier_is_shown(self->projection, MOATS_TIER_HOLDING) &&
                    self->moment->phase != MOATS_PHASE_TREE && weight_of(self, arc) > 0.5);
  return wanted && find_filled_slots(self->moment, arc) != 0 ? HOLDING_SHARE * sizes->bucket : 0;
}

static void
list_buckets(Lister *self, guint arc, gboolean essential)
{
  const MoatsMoment *moment = self->moment;
  const MoatsRun *run = moment->run;
  gboolean growing = moment->phase <= MOATS_PHASE_GROWTH;
  MoatsLabel label = { { MOATS_PART_BUCKET, moats_bucket_of(arc, 0) },
                       MOATS_TIER_PAID,
                       essential,
                       .slots = moats_run_count_slots(run, arc) == 2 ? 3 : 1,
                       .height = self->projection->sizes.bucket,
                       .first_share = 1 };
  if (arc == moats_moment_arc(moment)) {
    label.tier = MOATS_TIER_FOCUS;
    if (!growing)
      label.slots = 0;
    else if (!self->projection->coarse)
      label.height = fmax(MOATS_LARGE_BUCKET * self->projection->viewport.unit, 1.5 * label.height);
  } else if (!growing || !moats_state_is_paid(run, moats_moment_previous_step(moment), arc)) {
    double at_rest = height_at_rest(self, arc, essential);
    if (growing && moats_state_is_paid(run, moment->step, arc)) {
      label.first_share = fmin(at_rest / label.height, 1);
    } else if (at_rest >= label.height) {
      label.height = at_rest;
    } else {
      label.tier = MOATS_TIER_HOLDING;
      label.height = at_rest;
      if (run->bought_in[arc] <= moment->step)
        label.slots = find_filled_slots(moment, arc);
    }
  }
  label.headed =
      label.slots != 0 && self->projection->sizes.n_rings > 0 && moats_is_overpaid(moment, arc);
  if (label.headed && label.tier != MOATS_TIER_FOCUS)
    label.tier =
        moment->phase == MOATS_PHASE_TREE ? MOATS_TIER_OVERPAID_AT_END : MOATS_TIER_OVERPAID;
  label.headed |= label.tier == MOATS_TIER_FOCUS && growing &&
                  moats_algorithm_info(run->algorithm)->has_two_buckets;
  if (label.height > 0)
    g_array_append_val(self->labels, label);
}

/* A large drawing does not repeat a cost on a parallel arc, nor show costs that are all equal. */
static gboolean
wants_cost(const Lister *self, guint arc)
{
  const MoatsGeometry *geometry = self->projection->geometry;
  const MoatsInstance *instance = geometry->instance;
  guint first = geometry->first_parallel[arc], opposite = geometry->opposite[arc];
  if (!moats_geometry_is_small(geometry) &&
      (geometry->all_costs_equal ||
       (first != arc && moats_number_compare(&moats_instance_arc(instance, arc)->cost,
                                             &moats_instance_arc(instance, first)->cost) == 0)))
    return FALSE;
  double spacing = self->projection->sizes.spacing;
  return spacing >= SPACING_FOR_IDLE_COSTS ||
         (spacing >= SPACING_FOR_BOUGHT_COSTS &&
          (moats_state_has_arc(self->moment->run, self->moment->step, arc) ||
           (opposite != MOATS_NONE &&
            moats_state_has_arc(self->moment->run, self->moment->step, opposite))));
}

/* An undirected edge has one cost, which belongs to the arc that matters most. */
static guint
find_owner_of_cost(const Lister *self, guint arc)
{
  guint opposite = self->projection->geometry->opposite[arc];
  if (opposite == MOATS_NONE)
    return arc;
  for (guint i = 0; i < self->essential_arcs->len; i++)
    if (moats_list_get(self->essential_arcs, i) == arc ||
        moats_list_get(self->essential_arcs, i) == opposite)
      return moats_list_get(self->essential_arcs, i);
  return moats_state_has_arc(self->moment->run, self->moment->step, MAX(arc, opposite))
             ? MAX(arc, opposite)
             : MIN(arc, opposite);
}

static void
list_cost(Lister *self, guint arc, gboolean essential)
{
  const MoatsMoment *moment = self->moment;
  const MoatsGeometry *geometry = self->projection->geometry;
  if (find_owner_of_cost(self, arc) != arc ||
      !(essential || wants_cost(self, MIN(arc, geometry->opposite[arc]))))
    return;
  MoatsLabel label = { { MOATS_PART_COST, arc },
                       MOATS_TIER_COST,
                       essential,
                       .text = moats_text_of_number(
                           geometry->instance,
                           &moats_instance_arc(geometry->instance, arc)->cost) };
  /* The two loads of an undirected edge differ, so it tells only that of an arc of the tree. */
  if (moment->phase == MOATS_PHASE_TREE &&
      moats_tier_is_shown(self->projection, MOATS_TIER_HOLDING) && self->rings->deepest > 0 &&
      weight_of(self, arc) > 0.5 && !moats_is_overpaid(moment, arc) &&
      find_filled_slots(moment, arc) != 0 &&
      (geometry->opposite[arc] == MOATS_NONE ||
       moats_state_has_arc(moment->run, moment->step, arc))) {
    label.short_text = label.text;
    label.text = moats_describe_load(moment, arc);
  }
  g_array_append_val(self->labels, label);
}

static void
list_arcs(Lister *self)
{
  const GArray *arcs = moats_tier_is_shown(self->projection, MOATS_TIER_PAID)
                           ? self->projection->arcs
                           : self->essential_arcs;
  for (guint i = 0; i < arcs->len; i++) {
    guint arc = moats_list_get(arcs, i);
    gboolean essential = moats_list_has(self->essential_arcs, arc);
    if (moats_geometry_hides_arc(self->projection->geometry, arc))
      continue;
    list_cost(self, arc, essential);
    if (self->moment->run->solved)
      list_buckets(self, arc, essential);
  }
}

/* Lists the sets with a ring in sight whose y is not negligible, oldest first. */
static GArray *
list_notable_sets(Lister *self)
{
  GArray *sets = moats_list_new();
  for (guint i = 0; i < self->projection->vertices->len; i++) {
    MoatsRingStack stack =
        moats_rings_at(self->rings, moats_list_get(self->projection->vertices, i));
    for (guint j = 0; j < stack.length; j++) {
      const MoatsRing *ring = moats_rings_get(self->rings, stack, j);
      if (ring->set != NULL && (ring->weight > 0.5 || ring->set->until == self->moment->step))
        moats_list_add(sets, ring->id);
    }
  }
  moats_list_sort(sets);
  guint n_kept = 0;
  for (guint i = 0; i < sets->len; i++)
    if (n_kept == 0 || moats_list_get(sets, i) != moats_list_get(sets, n_kept - 1))
      g_array_index(sets, guint, n_kept++) = moats_list_get(sets, i);
  return g_array_set_size(sets, n_kept);
}

static gboolean
pays_for_step(const Lister *self, const MoatsDualSet *set)
{
  const MoatsMoment *moment = self->moment;
  return moment->phase == MOATS_PHASE_GROWTH && set->until >= moment->step &&
         moats_dual_set_is_entered(set, moment->run, moats_moment_arc(moment));
}

/* Among many sets or in a large graph, only those that pay for the step's arc show their values. */
static void
list_values(Lister *self)
{
  const MoatsMoment *moment = self->moment;
  if (self->projection->coarse ||
      (self->rings->deepest == 0 && self->rings->pointed_set == MOATS_NONE))
    return;
  g_autoptr(GArray) sets = list_notable_sets(self);
  for (guint i = sets->len, n_listed = 0; i-- > 0 && n_listed < MOST_VALUES;) {
    guint number = moats_list_get(sets, i);
    const MoatsDualSet *set = moats_run_set(moment->run, number);
    if (number != self->rings->pointed_set && !pays_for_step(self, set) &&
        (sets->len > MOST_VALUES || !moats_geometry_is_small(self->projection->geometry) ||
         moment->phase == MOATS_PHASE_DELETE))
      continue;
    MoatsLabel label = { { MOATS_PART_VALUE, number },
                         MOATS_TIER_VALUE,
                         .text = moats_describe_widest_y(moment, set) };
    g_array_append_val(self->labels, label);
    n_listed++;
  }
}

static void
clear_label(gpointer label)
{
  g_free(((MoatsLabel *)label)->text);
  g_free(((MoatsLabel *)label)->short_text);
}

GArray *
moats_list_labels(MoatsRings *rings, const GArray *pointed_out)
{
  g_autoptr(GArray) essential_vertices = moats_list_new();
  g_autoptr(GArray) essential_arcs = moats_list_new();
  Lister self = { rings,          rings->projection,
                  &rings->moment, essential_vertices,
                  essential_arcs, g_array_new(FALSE, FALSE, sizeof(MoatsLabel)) };
  g_array_set_clear_func(self.labels, clear_label);
  find_essentials(&self, pointed_out);
  list_names(&self);
  list_arcs(&self);
  list_values(&self);
  return self.labels;
}
