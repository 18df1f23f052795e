#include "scene/picture/label-list.h"

#include "engine/state.h"
#include "paint/text.h"

#define MOST_NAMED_PAYERS 4U
#define ISOLATION_FACTOR 3.0

/* Among more arcs than this, buckets that are not being paid show only on long arcs. */
#define MOST_ARCS_FOR_ALL_BUCKETS 90
#define LONG_ARC 150.0

#define MOST_ARCS_FOR_ALL_COSTS 60

static const double least_spacing[MOATS_N_TIERS] = { 26, 36, 16, 16, 44, 60 };

typedef struct {
  const MoatsProjection *projection;
  const MoatsMoment *moment;
  GArray *essential_vertices, *essential_arcs;
  GArray *labels;
} Lister;

gboolean
moats_tier_is_shown(const MoatsProjection *projection, MoatsTier tier)
{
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
  if (focus != MOATS_NONE && moment->purchase >= 0.5)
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
  if (!moats_box_holds(self->projection->viewport.frame,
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

static MoatsTier
tier_of_arc(const MoatsMoment *moment, guint arc)
{
  const MoatsRun *run = moment->run;
  guint step = moats_moment_paying_step(moment);
  if (moment->phase == MOATS_PHASE_GROWTH && arc == moats_moment_arc(moment))
    return MOATS_TIER_PAID;
  if (moats_state_has_arc(run, step, arc))
    return MOATS_TIER_BOUGHT;
  if (moment->phase > MOATS_PHASE_GROWTH)
    return MOATS_TIER_IDLE;
  MoatsTier tier = MOATS_TIER_IDLE;
  for (guint bucket = moats_bucket_of(arc, 0); bucket <= moats_bucket_of(arc, 1); bucket++) {
    if (moats_state_rate(run, step, bucket) > 0)
      return MOATS_TIER_PAID;
    if (run->full_from[bucket] > 0 && moats_state_fill(run, step, bucket) > 0)
      tier = MOATS_TIER_HOLDING;
  }
  return tier;
}

/* A large drawing does not repeat a cost on a parallel arc, nor show costs that are all equal. */
static gboolean
repeats_a_cost(const MoatsGeometry *geometry, const MoatsLabel *label)
{
  const MoatsInstance *instance = geometry->instance;
  guint arc = label->subject.index, twin = geometry->first_parallel[arc];
  if (label->essential || instance->arcs->len <= MOST_ARCS_FOR_ALL_COSTS)
    return FALSE;
  return geometry->all_costs_equal ||
         (label->tier == MOATS_TIER_IDLE && twin != arc &&
          moats_number_compare(&moats_instance_arc(instance, arc)->cost,
                               &moats_instance_arc(instance, twin)->cost) == 0);
}

static void
list_arc(Lister *self, guint arc)
{
  const MoatsProjection *projection = self->projection;
  const MoatsMoment *moment = self->moment;
  MoatsArcPath path;
  if (!moats_projection_get_arc_path(projection, arc, &path))
    return;
  MoatsLabel label = { .subject = { MOATS_PART_COST, arc },
                       .tier = tier_of_arc(moment, arc),
                       .essential = moats_list_has(self->essential_arcs, arc) };
  gboolean crowded = projection->arcs->len > MOST_ARCS_FOR_ALL_BUCKETS &&
                     path.length < LONG_ARC * projection->viewport.unit;
  if (label.tier == MOATS_TIER_HOLDING && !label.essential && crowded)
    label.tier = MOATS_TIER_IDLE;
  gboolean outside_tree = moment->phase == MOATS_PHASE_TREE && label.tier == MOATS_TIER_IDLE;
  if (!label.essential && (outside_tree || !moats_tier_is_shown(projection, label.tier)))
    return;
  if (label.tier <= MOATS_TIER_HOLDING)
    label.glyph = MOATS_GLYPH_BUCKETS;
  else if (arc == moats_moment_arc(moment))
    label.glyph = MOATS_GLYPH_VERDICT;
  gboolean repeats = repeats_a_cost(projection->geometry, &label);
  if (repeats && label.glyph == MOATS_GLYPH_NONE)
    return;
  label.text = repeats
                   ? g_strdup("")
                   : moats_text_of_number(moment->run->instance,
                                          &moats_instance_arc(moment->run->instance, arc)->cost);
  g_array_append_val(self->labels, label);
}

static void
clear_label(gpointer label)
{
  g_free(((MoatsLabel *)label)->text);
}

GArray *
moats_list_labels(const MoatsProjection *projection, const MoatsMoment *moment,
                  const GArray *pointed_out)
{
  g_autoptr(GArray) essential_vertices = moats_list_new();
  g_autoptr(GArray) essential_arcs = moats_list_new();
  Lister self = { projection, moment, essential_vertices, essential_arcs,
                  g_array_new(FALSE, FALSE, sizeof(MoatsLabel)) };
  g_array_set_clear_func(self.labels, clear_label);
  find_essentials(&self, pointed_out);
  list_names(&self);
  const GArray *arcs =
      moats_tier_is_shown(projection, MOATS_TIER_PAID) ? projection->arcs : essential_arcs;
  for (guint i = 0; i < arcs->len; i++)
    list_arc(&self, moats_list_get(arcs, i));
  return self.labels;
}
