#include "scene/picture/label-layer.h"

#include <string.h>

#include "engine/state.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/highlight-layer.h"
#include "scene/picture/label-list.h"

#define COST_FONT_SHARE 0.88
#define MOST_LABELLED_HIGHLIGHTS 24U
#define RAISE_TO_TURN_VIVID 0.12
#define BUCKET_PITCH 0.9 /* of its height */

/* These are in the viewport's units. */
#define HIGHLIGHT_RADIUS 11.0
#define LEAST_LEADER 20.0
#define BACKING_MARGIN 3.0

/* An essential label weighs these penalties for covering vertices against standing further off. */
#define COVER_PENALTY_IN_CROWD 25.0
#define COVER_PENALTY 10000.0

struct MoatsLabelLayer {
  const MoatsProjection *projection;
  MoatsOccupancyMap *map;
  GArray *labels;

  /* The labels are placed again when one of these changes. */
  MoatsMoment moment;
  GArray *pointed_out; /* MoatsSubject */
};

MoatsLabelLayer *
moats_label_layer_new(const MoatsProjection *projection)
{
  MoatsLabelLayer *self = g_new0(MoatsLabelLayer, 1);
  self->projection = projection;
  self->map = moats_occupancy_map_new(projection);
  self->pointed_out = g_array_new(FALSE, FALSE, sizeof(MoatsSubject));
  return self;
}

void
moats_label_layer_free(MoatsLabelLayer *self)
{
  moats_occupancy_map_free(self->map);
  g_clear_pointer(&self->labels, g_array_unref);
  g_array_unref(self->pointed_out);
  g_free(self);
}

/* A crowded picture is too dense for names, so essential labels have to cover something. */
static gboolean
is_crowded(const MoatsLabelLayer *self)
{
  return !moats_tier_is_shown(self->projection, MOATS_TIER_NAME);
}

static MoatsFont
font_of(const MoatsLabelLayer *self, const MoatsLabel *label)
{
  double share = label->subject.part == MOATS_PART_NAME ? 1 : COST_FONT_SHARE;
  return (MoatsFont){ share * self->projection->sizes.font, 0 };
}

static MoatsPoint
size_of_glyph(const MoatsLabelLayer *self, const MoatsLabel *label)
{
  double height = self->projection->sizes.bucket;
  if (label->glyph == MOATS_GLYPH_BUCKETS)
    return (MoatsPoint){
      BUCKET_PITCH * height * moats_run_count_slots(self->moment.run, label->subject.index), height
    };
  return label->glyph == MOATS_GLYPH_VERDICT ? (MoatsPoint){ height, height }
                                             : (MoatsPoint){ 0, 0 };
}

static gboolean
place_label(MoatsLabelLayer *self, MoatsLabel *label, gboolean insistent)
{
  MoatsLabelRequest request = { .glyph_size = size_of_glyph(self, label),
                                .text_size = moats_measure_text(label->text, font_of(self, label)),
                                .insistent = insistent };
  if (self->projection->coarse)
    request.text_size.x += 2 * BACKING_MARGIN * self->projection->viewport.unit;
  if (insistent)
    request.cover_penalty = is_crowded(self) ? COVER_PENALTY_IN_CROWD : COVER_PENALTY;
  if (label->subject.part == MOATS_PART_NAME)
    return moats_place_by_vertex(self->map, self->projection, label->subject.index, request,
                                 &label->placement);

  MoatsArcPath path;
  if (!moats_projection_get_arc_path(self->projection, label->subject.index, &path))
    return FALSE;
  /* On an arc not much longer than its label, no one could tell whose label it is. */
  double spare = insistent ? INFINITY : path.length - 2 * self->projection->sizes.terminal;
  if (spare > 1.1 * (request.glyph_size.x + request.text_size.x) &&
      moats_place_by_arc(self->map, self->projection, &path, request, &label->placement))
    return TRUE;
  request.text_size = (MoatsPoint){ 0, 0 };
  return label->glyph != MOATS_GLYPH_NONE && spare > 1.4 * request.glyph_size.x &&
         moats_place_by_arc(self->map, self->projection, &path, request, &label->placement);
}

static gboolean
shows_whole(const MoatsLabel *label)
{
  return label->placed && moats_box_width(label->placement.text) > 0;
}

/* In a crowd labels cover vertices, but not the ones that they are there to point out. */
static void
keep_essentials_clear(MoatsLabelLayer *self)
{
  const MoatsProjection *projection = self->projection;
  double side = 2 * HIGHLIGHT_RADIUS * projection->viewport.unit;
  for (guint i = 0; i < self->labels->len; i++) {
    const MoatsLabel *label = &g_array_index(self->labels, MoatsLabel, i);
    if (label->essential && label->subject.part == MOATS_PART_NAME)
      moats_occupancy_map_take(self->map, moats_box_around(moats_projection_vertex_centre(
                                                               projection, label->subject.index),
                                                           side, side));
  }
  MoatsLocator locator = moats_find_locator(projection, &self->moment);
  if (locator.radius > 0 && projection->coarse)
    moats_occupancy_map_take(
        self->map, moats_box_grow(moats_box_around(locator.centre, 0, 0),
                                  locator.radius + BACKING_MARGIN * projection->viewport.unit));
}

/* Returns whether all the essential labels show. */
static gboolean
place_all(MoatsLabelLayer *self, gboolean essentials_first)
{
  MoatsLabel *labels = (MoatsLabel *)(gpointer)self->labels->data;
  moats_occupancy_map_reset(self->map);
  if (is_crowded(self))
    keep_essentials_clear(self);
  for (guint i = self->labels->len; i-- > 0;)
    labels[i].placed =
        essentials_first && labels[i].essential && place_label(self, &labels[i], TRUE);
  for (MoatsTier tier = 0; tier < MOATS_N_TIERS; tier++)
    for (guint i = 0; i < self->labels->len; i++)
      if (labels[i].tier == tier && !labels[i].placed)
        labels[i].placed = place_label(self, &labels[i], FALSE);

  for (guint i = 0; i < self->labels->len; i++)
    if (labels[i].essential && !shows_whole(&labels[i]))
      return FALSE;
  return TRUE;
}

/* A paid bucket is vivid. One of two stays pale at the step in which a moat turns to it, so as not
 * to give away the role before the class has been asked. */
static gboolean
is_vivid_at(const MoatsRun *run, guint step, guint bucket, const MoatsPictureOptions *options)
{
  return moats_state_rate(run, step, bucket) > 0 &&
         (options->asking || moats_run_count_slots(run, moats_bucket_arc(bucket)) == 1 ||
          !moats_state_rate_is_new(run, step, bucket));
}

static double
vividness_of(const MoatsMoment *moment, guint bucket, const MoatsPictureOptions *options)
{
  const MoatsRun *run = moment->run;
  guint previous = moats_moment_previous_step(moment);
  double now = is_vivid_at(run, previous, bucket, options);
  if (moats_state_rate(run, previous, bucket) > 0 &&
      (moats_run_grows(run, moment->step) || run->full_from[bucket] <= moment->step))
    now = moats_mix(now, 1, moats_ease(moment->raise, 0, RAISE_TO_TURN_VIVID));
  if (moment->phase == MOATS_PHASE_GROWTH && bucket == moats_run_buying_bucket(run, moment->step))
    return now;
  /* While the class is asked about one arc, the buckets of its neighbours would give it away. */
  gboolean next =
      options->quiz_arc.part != MOATS_PART_ARC && is_vivid_at(run, moment->step, bucket, options);
  return moats_mix(now, next, moats_ease(moment->purchase, 0.2, 0.8));
}

static void
draw_glyph(MoatsScene *scene, const MoatsMoment *moment, const MoatsLabel *label,
           const MoatsPictureOptions *options)
{
  MoatsBox box = label->placement.glyph;
  guint arc = label->subject.index;
  scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, moats_bucket_of(arc, 0) };
  if (moats_subject_equal(options->quiz_arc, (MoatsSubject){ MOATS_PART_ARC, arc })) {
    moats_draw_question_badge(scene, moats_box_centre(box), moats_box_height(box) / 2);
    return;
  }
  if (label->glyph == MOATS_GLYPH_VERDICT) {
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
                      (MoatsBucketAppearance){ moats_run_bucket_kind(moment->run, bucket),
                                               moats_moment_fill(moment, bucket),
                                               vividness_of(moment, bucket, options) });
  }
}

static MoatsColour
colour_of_text(const MoatsTheme *theme, const MoatsMoment *moment, const MoatsLabel *label)
{
  if (label->subject.part == MOATS_PART_NAME)
    return moats_theme_tint(theme, theme->ink,
                            fmax(moats_vertex_strength(moment, label->subject.index), 0.35));
  if (label->tier != MOATS_TIER_IDLE || label->essential)
    return theme->ink;
  return moats_theme_tint(theme, theme->muted, moment->phase == MOATS_PHASE_DELETE ? 0.55 : 0.9);
}

static void
draw_text(const MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
          const MoatsLabel *label)
{
  gboolean crowded = label->essential && !moats_tier_is_shown(self->projection, MOATS_TIER_BOUGHT);
  scene->subject = label->subject;
  /* In a coarse picture, letters need an opaque backing. */
  if (self->projection->coarse)
    moats_scene_add_box(scene, label->placement.text, moats_box_height(label->placement.text) / 4,
                        moats_fill(scene->theme->paper));
  moats_draw_label(scene, label->placement.text, label->text, font_of(self, label),
                   colour_of_text(scene->theme, moment, label), label->placement.on_ink || crowded);
}

/* Draws a line from a name to its vertex, if they are too far apart to be seen as a pair. */
static void
draw_leader(const MoatsLabelLayer *self, MoatsScene *scene, const MoatsLabel *label)
{
  const MoatsProjection *projection = self->projection;
  double unit = projection->viewport.unit;
  MoatsBox box = label->placement.text;
  MoatsPoint centre = moats_projection_vertex_centre(projection, label->subject.index);
  MoatsPoint nearest = { CLAMP(centre.x, box.x0, box.x1), CLAMP(centre.y, box.y0, box.y1) };
  if (moats_point_distance(centre, nearest) < projection->sizes.moat + LEAST_LEADER * unit)
    return;
  MoatsPoint edge =
      moats_point_step(centre, moats_point_direction(centre, nearest),
                       moats_projection_vertex_radius(projection, label->subject.index) + unit);
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, edge, nearest, moats_stroke(scene->theme->paper, 3 * unit));
  moats_scene_add_segment(scene, edge, nearest, moats_stroke(scene->theme->muted, unit));
}

/* Returns whether the list has changed. Many highlights make a pattern, and get no labels. */
static gboolean
note_pointed_out(MoatsLabelLayer *self, const MoatsPictureOptions *options)
{
  g_autoptr(GArray) before = self->pointed_out;
  GArray *now = self->pointed_out = g_array_new(FALSE, FALSE, sizeof(MoatsSubject));
  g_array_append_val(now, options->hover);
  g_array_append_val(now, options->quiz_arc);
  guint n_highlights = options->highlights != NULL ? options->highlights->len : 0;
  for (guint i = 0; n_highlights <= MOST_LABELLED_HIGHLIGHTS && i < n_highlights; i++)
    g_array_append_val(now, g_array_index(options->highlights, MoatsHighlight, i).subject);
  return now->len != before->len ||
         memcmp(now->data, before->data, now->len * sizeof(MoatsSubject)) != 0;
}

void
moats_label_layer_draw(MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                       const MoatsPictureOptions *options)
{
  if (note_pointed_out(self, options) || self->moment.step != moment->step ||
      moats_moment_paying_step(&self->moment) != moats_moment_paying_step(moment)) {
    self->moment = *moment;
    g_clear_pointer(&self->labels, g_array_unref);
    self->labels = moats_list_labels(self->projection, moment, self->pointed_out);
    /* The same order at every step keeps labels still, so it is given up only when it must be. */
    if (!place_all(self, FALSE))
      place_all(self, TRUE);
  }

  for (guint i = 0; i < self->labels->len; i++) {
    const MoatsLabel *label = &g_array_index(self->labels, MoatsLabel, i);
    if (label->placed && label->essential && label->subject.part == MOATS_PART_NAME)
      draw_leader(self, scene, label);
  }

  for (guint i = 0; i < self->labels->len; i++) {
    const MoatsLabel *label = &g_array_index(self->labels, MoatsLabel, i);
    if (label->placed && label->glyph != MOATS_GLYPH_NONE)
      draw_glyph(scene, moment, label, options);
    if (shows_whole(label))
      draw_text(self, scene, moment, label);
  }
}
