#include "scene/label-layer.h"

#include <string.h>

#include "engine/state.h"
#include "scene/easing.h"
#include "scene/glyphs.h"
#include "scene/graph-layer.h"
#include "scene/marks.h"
#include "scene/placement.h"

#define COST_FONT_SHARE 0.88
#define MOST_NAMESAKES 4U
#define MOST_LABELLED_MARKS 24U
#define BUCKET_PITCH 0.9 /* of its height */

/* Among more arcs than this, buckets that are not being paid are clutter, except on long arcs. */
#define MOST_ARCS_FOR_ALL_BUCKETS 90
#define LONG_ARC 150.0

/* Labels are placed in this order. Names go first because they are the same at every step, and
 * so never move. */
typedef enum {
  TIER_NAME,
  TIER_STEINER_NAME,
  TIER_PAID,
  TIER_HOLDING, /* buckets with something in them */
  TIER_BOUGHT,
  TIER_IDLE,
  N_TIERS,
} Tier;

static const double least_room[N_TIERS] = { 26, 36, 16, 16, 44, 60 };

typedef enum {
  SIGN_NONE,
  SIGN_BUCKETS,
  SIGN_VERDICT
} Sign;

typedef struct {
  MoatsSubject subject; /* a name or a cost */
  Tier tier;
  Sign sign;
  gboolean essential, placed;
  char *text;
  MoatsPlacement placement;
} Label;

struct MoatsLabelLayer {
  const MoatsProjection *projection;
  MoatsPageMap *map;
  GArray *labels;
  GArray *namesakes;

  /* What the labels were placed for. */
  MoatsMoment moment;
  GArray *pointed_out; /* MoatsSubject */
};

static void
clear_label(gpointer label)
{
  g_free(((Label *)label)->text);
}

MoatsLabelLayer *
moats_label_layer_new(const MoatsProjection *projection)
{
  MoatsLabelLayer *self = g_new0(MoatsLabelLayer, 1);
  self->projection = projection;
  self->map = moats_page_map_new(projection);
  self->labels = g_array_new(FALSE, FALSE, sizeof(Label));
  g_array_set_clear_func(self->labels, clear_label);
  self->namesakes = moats_list_new();
  self->pointed_out = g_array_new(FALSE, FALSE, sizeof(MoatsSubject));
  return self;
}

void
moats_label_layer_free(MoatsLabelLayer *self)
{
  moats_page_map_free(self->map);
  g_array_unref(self->labels);
  g_array_unref(self->namesakes);
  g_array_unref(self->pointed_out);
  g_free(self);
}

static gboolean
is_end_of(const MoatsInstance *instance, guint arc, guint vertex)
{
  return arc != MOATS_NONE && (moats_instance_arc(instance, arc)->tail == vertex ||
                               moats_instance_arc(instance, arc)->head == vertex);
}

/* The ends of an arc are pointed out with it. */
static gboolean
is_pointed_out(const MoatsLabelLayer *self, MoatsSubject subject)
{
  for (guint i = 0; i < self->pointed_out->len; i++) {
    MoatsSubject other = g_array_index(self->pointed_out, MoatsSubject, i);
    if (moats_subject_equal(other, subject) ||
        (subject.part == MOATS_PART_VERTEX && other.part == MOATS_PART_ARC &&
         is_end_of(self->moment.run->instance, other.index, subject.index)))
      return TRUE;
  }
  return FALSE;
}

/* A vertex far from the others is named in a drawing that is otherwise too dense for names. */
static double
room_around(const MoatsProjection *projection, guint vertex)
{
  double own = projection->figure->clearance[vertex] * projection->viewport.scale /
               projection->viewport.unit;
  return fmax(projection->sizes.room, own / 3);
}

/* The narration calls the moats that pay for an arc by their terminals. */
static void
find_namesakes(MoatsLabelLayer *self)
{
  const MoatsRun *run = self->moment.run;
  g_array_set_size(self->namesakes, 0);
  if (self->moment.phase != MOATS_PHASE_GROWTH)
    return;
  g_autoptr(GArray) payers =
      moats_state_list_payers(run, self->moment.step - 1, moats_moment_arc(&self->moment));
  for (guint i = 0; i < MIN(payers->len, MOST_NAMESAKES); i++)
    moats_list_add(self->namesakes, moats_run_moat(run, moats_list_get(payers, i))->terminal);
}

static void
list_name(MoatsLabelLayer *self, guint vertex)
{
  const MoatsInstance *instance = self->moment.run->instance;

  guint bought_arc = self->moment.purchase >= 0.5 ? moats_moment_arc(&self->moment) : MOATS_NONE;
  Label label = {
    .subject = { MOATS_PART_NAME, vertex },
    .tier = moats_instance_is_steiner(instance, vertex) ? TIER_STEINER_NAME : TIER_NAME,
    .essential = vertex == instance->root || is_end_of(instance, bought_arc, vertex) ||
                 moats_list_has(self->namesakes, vertex) ||
                 is_pointed_out(self, (MoatsSubject){ MOATS_PART_VERTEX, vertex }),
  };
  if ((!label.essential && room_around(self->projection, vertex) < least_room[label.tier]) ||
      !moats_box_holds(self->projection->viewport.frame,
                       moats_projection_place(self->projection, vertex)))
    return;
  label.text = moats_text_of_vertex(instance, vertex);
  g_array_append_val(self->labels, label);
}

static Tier
tier_of_arc(const MoatsMoment *moment, guint arc)
{
  const MoatsRun *run = moment->run;
  guint step = moats_moment_paying_step(moment);
  if (moment->phase == MOATS_PHASE_GROWTH && arc == moats_moment_arc(moment))
    return TIER_PAID;
  if (moats_state_has_arc(run, step, arc))
    return TIER_BOUGHT;
  if (moment->phase > MOATS_PHASE_GROWTH)
    return TIER_IDLE;
  Tier tier = TIER_IDLE;
  for (guint bucket = moats_bucket_of(arc, 0); bucket <= moats_bucket_of(arc, 1); bucket++) {
    if (moats_state_rate(run, step, bucket) > 0)
      return TIER_PAID;
    if (run->full_from[bucket] > 0 && moats_state_fill(run, step, bucket) > 0)
      tier = TIER_HOLDING;
  }
  return tier;
}

static gboolean
is_crowded(const MoatsProjection *projection, guint arc)
{
  MoatsTrack track;
  moats_projection_get_track(projection, arc, &track);
  return projection->arcs->len > MOST_ARCS_FOR_ALL_BUCKETS &&
         track.length < LONG_ARC * projection->viewport.unit;
}

static void
list_arc(MoatsLabelLayer *self, guint arc)
{
  const MoatsMoment *moment = &self->moment;
  gboolean focus = arc == moats_moment_arc(moment);
  Label label = {
    .subject = { MOATS_PART_COST, arc },
    .essential = focus || is_pointed_out(self, (MoatsSubject){ MOATS_PART_ARC, arc }),
  };
  if (!label.essential && self->projection->sizes.room < least_room[TIER_PAID])
    return;
  label.tier = tier_of_arc(moment, arc);
  if (label.tier == TIER_HOLDING && !label.essential && is_crowded(self->projection, arc))
    label.tier = TIER_IDLE;
  gboolean outside_tree = moment->phase == MOATS_PHASE_TREE && label.tier == TIER_IDLE;
  if (!label.essential && (outside_tree || self->projection->sizes.room < least_room[label.tier]))
    return;
  if (label.tier <= TIER_HOLDING)
    label.sign = SIGN_BUCKETS;
  else if (focus)
    label.sign = SIGN_VERDICT;
  label.text = moats_text_of_number(moment->run->instance,
                                    &moats_instance_arc(moment->run->instance, arc)->cost);
  g_array_append_val(self->labels, label);
}

static MoatsFont
font_of(const MoatsLabelLayer *self, const Label *label)
{
  double share = label->subject.part == MOATS_PART_NAME ? 1 : COST_FONT_SHARE;
  return (MoatsFont){ share * self->projection->sizes.font, 0 };
}

static MoatsPoint
size_of_sign(const MoatsLabelLayer *self, const Label *label)
{
  double height = self->projection->sizes.bucket;
  if (label->sign == SIGN_BUCKETS)
    return (MoatsPoint){
      BUCKET_PITCH * height * moats_run_count_slots(self->moment.run, label->subject.index), height
    };
  return label->sign == SIGN_VERDICT ? (MoatsPoint){ height, height } : (MoatsPoint){ 0, 0 };
}

static gboolean
place_label(MoatsLabelLayer *self, Label *label, gboolean insistent)
{
  MoatsLabelRequest request = { size_of_sign(self, label),
                                moats_measure_text(label->text, font_of(self, label)), insistent };
  if (label->subject.part == MOATS_PART_NAME)
    return moats_place_by_vertex(self->map, self->projection, label->subject.index, request,
                                 &label->placement);

  MoatsTrack track;
  if (!moats_projection_get_track(self->projection, label->subject.index, &track))
    return FALSE;
  /* On an arc not much longer than its label, no one could tell whose label it is. */
  double spare = insistent ? INFINITY : track.length - 2 * self->projection->sizes.terminal;
  if (spare > 1.1 * (request.sign_size.x + request.text_size.x) &&
      moats_place_by_arc(self->map, self->projection, &track, request, &label->placement))
    return TRUE;
  request.text_size = (MoatsPoint){ 0, 0 };
  return label->sign != SIGN_NONE && spare > 1.4 * request.sign_size.x &&
         moats_place_by_arc(self->map, self->projection, &track, request, &label->placement);
}

static gboolean
shows_whole(const Label *label)
{
  return label->placed && moats_box_width(label->placement.text) > 0;
}

/* Returns whether all the essential labels show. */
static gboolean
place_all(MoatsLabelLayer *self, gboolean essentials_first)
{
  Label *labels = (Label *)(gpointer)self->labels->data;
  moats_page_map_reset(self->map);
  for (guint i = self->labels->len; i-- > 0;)
    labels[i].placed =
        essentials_first && labels[i].essential && place_label(self, &labels[i], TRUE);
  for (Tier tier = 0; tier < N_TIERS; tier++)
    for (guint i = 0; i < self->labels->len; i++)
      if (labels[i].tier == tier && !labels[i].placed)
        labels[i].placed = place_label(self, &labels[i], FALSE);

  for (guint i = 0; i < self->labels->len; i++)
    if (labels[i].essential && !shows_whole(&labels[i]))
      return FALSE;
  return TRUE;
}

static void
lay_out(MoatsLabelLayer *self, const MoatsMoment *moment)
{
  self->moment = *moment;
  g_array_set_size(self->labels, 0);
  find_namesakes(self);
  for (guint i = 0; i < self->projection->vertices->len; i++)
    list_name(self, moats_list_get(self->projection->vertices, i));
  for (guint i = 0; i < self->projection->arcs->len; i++)
    list_arc(self, moats_list_get(self->projection->arcs, i));
  /* The same order at every step keeps labels still, so it is given up only when it must be. */
  if (!place_all(self, FALSE))
    place_all(self, TRUE);
}

static double
vividness_of(const MoatsMoment *moment, guint bucket)
{
  const MoatsRun *run = moment->run;
  if (moment->phase == MOATS_PHASE_GROWTH && bucket == moats_run_buying_bucket(run, moment->step))
    return 1;
  return moats_mix(moats_state_rate(run, moats_moment_previous_step(moment), bucket) > 0,
                   moats_state_rate(run, moment->step, bucket) > 0,
                   moats_ease(moment->purchase, 0.2, 0.8));
}

static void
draw_sign(MoatsScene *scene, const MoatsMoment *moment, const Label *label, const MoatsCue *cue)
{
  MoatsBox box = label->placement.sign;
  guint arc = label->subject.index;
  if (moats_cue_hides(cue, arc)) {
    scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, 0) };
    moats_draw_question_badge(scene, moats_box_centre(box), moats_box_height(box) / 2);
    return;
  }
  if (label->sign == SIGN_VERDICT) {
    scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, 0) };
    moats_draw_verdict_badge(scene, moats_box_centre(box),
                             moats_box_height(box) / 2 * moats_verdict_progress(moment),
                             moats_state_has_arc(moment->run, moment->step, arc));
    return;
  }
  guint n_slots = moats_run_count_slots(moment->run, arc);
  for (guint slot = 0; slot < n_slots; slot++) {
    guint bucket = moats_bucket_of(arc, slot);
    MoatsPoint centre = { moats_mix(box.x0, box.x1, (slot + 0.5) / n_slots),
                          moats_box_centre(box).y };
    scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, bucket };
    moats_draw_bucket(scene, centre, moats_box_height(box),
                      (MoatsBucketLook){ moats_run_bucket_kind(moment->run, bucket),
                                         moats_moment_fill(moment, bucket),
                                         vividness_of(moment, bucket) });
  }
}

static MoatsColour
colour_of_text(const MoatsTheme *theme, const MoatsMoment *moment, const Label *label)
{
  if (label->subject.part == MOATS_PART_NAME)
    return moats_theme_tint(theme, theme->ink,
                            fmax(moats_vertex_strength(moment, label->subject.index), 0.35));
  if (label->tier != TIER_IDLE || label->essential)
    return theme->ink;
  return moats_theme_tint(theme, theme->muted, moment->phase == MOATS_PHASE_DELETE ? 0.55 : 0.9);
}

static void
draw_text(const MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
          const Label *label)
{
  gboolean crowded = label->essential && self->projection->sizes.room < least_room[TIER_BOUGHT];
  scene->subject = label->subject;
  moats_draw_label(scene, label->placement.text, label->text, font_of(self, label),
                   colour_of_text(scene->theme, moment, label), label->placement.on_ink || crowded);
}

/* Returns whether that has changed. Many marks are a pattern, and need no labels. */
static gboolean
note_pointed_out(MoatsLabelLayer *self, const MoatsCue *cue)
{
  g_autoptr(GArray) before = self->pointed_out;
  GArray *now = self->pointed_out = g_array_new(FALSE, FALSE, sizeof(MoatsSubject));
  g_array_append_val(now, cue->hover);
  g_array_append_val(now, cue->secret);
  for (guint i = 0;
       cue->marks != NULL && cue->marks->len <= MOST_LABELLED_MARKS && i < cue->marks->len; i++)
    g_array_append_val(now, g_array_index(cue->marks, MoatsMark, i).subject);
  return now->len != before->len ||
         memcmp(now->data, before->data, now->len * sizeof(MoatsSubject)) != 0;
}

void
moats_label_layer_draw(MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                       const MoatsCue *cue)
{
  if (note_pointed_out(self, cue) || self->moment.step != moment->step ||
      moats_moment_paying_step(&self->moment) != moats_moment_paying_step(moment))
    lay_out(self, moment);

  for (guint i = 0; i < self->labels->len; i++) {
    const Label *label = &g_array_index(self->labels, Label, i);
    if (label->placed && label->sign != SIGN_NONE)
      draw_sign(scene, moment, label, cue);
    if (shows_whole(label))
      draw_text(self, scene, moment, label);
  }
}
