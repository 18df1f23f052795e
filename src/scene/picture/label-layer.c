#include "scene/picture/label-layer.h"

#include <string.h>

#include "engine/state.h"
#include "narration/dual-text.h"
#include "playback/highlight.h"
#include "playback/pace.h"
#include "scene/picture/bucket-label.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/label-layout.h"

#define MOST_LABELLED_HIGHLIGHTS 24U
#define MOST_GLIDING_LABELS 200U
#define LEAST_LEADER 20.0 /* units */

/* These are shares of a step. One with no growth is so quick that it needs more. */
#define GLIDE 0.15
#define GLIDE_WITHOUT_GROWTH 0.48

typedef struct {
  guint step;
  GArray *labels; /* or NULL */
} PlacedLabels;

struct MoatsLabelLayer {
  const MoatsProjection *projection;
  MoatsOccupancyMap *map;
  PlacedLabels placed[2]; /* of an even and an odd step */

  /* The labels are placed again when one of these changes. */
  GArray *pointed_out; /* MoatsSubject */
  guint deepest;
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

static void
forget_labels(MoatsLabelLayer *self)
{
  for (guint i = 0; i < G_N_ELEMENTS(self->placed); i++)
    g_clear_pointer(&self->placed[i].labels, g_array_unref);
}

void
moats_label_layer_free(MoatsLabelLayer *self)
{
  moats_occupancy_map_free(self->map);
  forget_labels(self);
  g_array_unref(self->pointed_out);
  g_free(self);
}

static const GArray *
get_labels(MoatsLabelLayer *self, const MoatsDrawableRun *drawable, guint step,
           const MoatsPictureOptions *options)
{
  PlacedLabels *placed = &self->placed[step % 2];
  if (placed->labels != NULL && placed->step == step)
    return placed->labels;
  MoatsMoment moment = moats_moment_at(drawable->run, step);
  MoatsPictureOptions shown = *options;
  shown.moats_only = self->deepest == 0;
  g_autoptr(MoatsRings) rings = moats_rings_new(drawable, self->projection, &moment, &shown, NULL);
  g_clear_pointer(&placed->labels, g_array_unref);
  *placed = (PlacedLabels){ step, moats_list_labels(rings, self->pointed_out) };
  moats_place_labels(placed->labels, self->map, rings);
  return placed->labels;
}

static MoatsColour
colour_of_text(const MoatsTheme *theme, const MoatsMoment *moment, const MoatsLabel *label)
{
  guint index = label->subject.index;
  if (label->subject.part == MOATS_PART_NAME)
    return moats_theme_tint(theme, theme->ink, fmax(moats_vertex_strength(moment, index), 0.6));
  guint step = moats_moment_paying_step(moment);
  return label->essential || moats_state_has_arc(moment->run, step, index) ||
                 moats_state_is_paid(moment->run, step, index)
             ? theme->ink
             : theme->muted;
}

static void
draw_text(const MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
          const MoatsLabel *label)
{
  gboolean crowded = label->essential && self->projection->sizes.n_rings == 0;
  scene->subject = label->subject;
  /* In a coarse picture, letters need an opaque backing. */
  if (self->projection->coarse)
    moats_scene_add_box(scene, label->box, moats_box_height(label->box) / 4,
                        moats_fill(scene->theme->paper));
  moats_draw_label(scene, label->box, label->text, moats_label_font(label, self->projection),
                   colour_of_text(scene->theme, moment, label),
                   label->on_ink || crowded ||
                       (moment->phase == MOATS_PHASE_TREE && self->deepest > 0 &&
                        label->subject.part == MOATS_PART_COST));
}

static MoatsPoint
nearest_in(MoatsBox box, MoatsPoint point)
{
  return (MoatsPoint){ CLAMP(point.x, box.x0, box.x1), CLAMP(point.y, box.y0, box.y1) };
}

/* Draws a line from a name to its vertex, if they are too far apart to be seen as a pair. */
static void
draw_leader(const MoatsLabelLayer *self, MoatsScene *scene, const MoatsLabel *label)
{
  const MoatsProjection *projection = self->projection;
  double unit = projection->viewport.unit;
  MoatsPoint centre = moats_projection_vertex_centre(projection, label->subject.index);
  MoatsPoint nearest = nearest_in(label->box, centre);
  if (moats_point_distance(centre, nearest) < projection->sizes.rings + LEAST_LEADER * unit)
    return;
  MoatsPoint edge =
      moats_point_step(centre, moats_point_direction(centre, nearest),
                       moats_projection_vertex_radius(projection, label->subject.index) + unit);
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, edge, nearest, moats_stroke(scene->theme->paper, 3 * unit));
  moats_scene_add_segment(scene, edge, nearest, moats_stroke(scene->theme->muted, unit));
}

static MoatsColour
hue_of_value(const MoatsTheme *theme, const MoatsRings *rings, const MoatsLabel *label)
{
  return theme
      ->hues[rings->drawable->hues[moats_run_set(rings->moment.run, label->subject.index)->moat]];
}

/* The line from a value ends in a dot, in the part of its ring that no earlier ring covers. */
static void
draw_pointer_to_ring(MoatsScene *scene, MoatsRings *rings, const MoatsLabel *label)
{
  const MoatsProjection *projection = rings->projection;
  MoatsPoint centre = moats_projection_vertex_centre(projection, label->anchor);
  MoatsRingStack stack = moats_rings_at(rings, label->anchor);
  double inner = moats_projection_vertex_radius(projection, label->anchor),
         unit = projection->viewport.unit;
  for (guint i = 0; i < stack.length; i++) {
    const MoatsRing *ring = moats_rings_get(rings, stack, i);
    if (ring->id == label->subject.index) {
      MoatsPoint from = moats_box_centre(label->box);
      MoatsPoint to = moats_point_step(centre, moats_point_direction(centre, from),
                                       fmax((inner + ring->radius) / 2, ring->radius - 6 * unit));
      MoatsColour colour =
          moats_colour_mix(hue_of_value(scene->theme, rings, label), scene->theme->ink, 0.35);
      scene->subject = MOATS_NO_SUBJECT;
      moats_scene_add_segment(scene, from, to, moats_stroke(colour, 1.3 * unit));
      moats_scene_add_disc(scene, to, 2.4 * unit, moats_fill(colour));
    }
    inner = ring->radius;
  }
}

static void
draw_value(MoatsScene *scene, const MoatsRings *rings, const MoatsMoment *moment,
           const MoatsLabel *label)
{
  const MoatsTheme *theme = scene->theme;
  const MoatsDualSet *set = moats_run_set(moment->run, label->subject.index);
  double unit = rings->projection->viewport.unit;
  gboolean current = set->until >= moment->step;
  g_autofree char *text = moats_describe_y(moment, set);
  MoatsFont font = moats_label_font(label, rings->projection);
  MoatsBox box =
      moats_box_around(moats_box_centre(label->box),
                       fmin(moats_measure_text(text, font).x + 4 * MOATS_LABEL_MARGIN * unit,
                            moats_box_width(label->box)) -
                           2 * unit,
                       moats_box_height(label->box) - 2 * unit);
  MoatsColour hue = hue_of_value(theme, rings, label);
  double line = (current ? 2 : 1.3) * unit;
  scene->subject = label->subject;
  moats_scene_add_box(scene, box, 7 * unit, moats_fill(hue));
  moats_scene_add_box(scene, moats_box_grow(box, -line), 7 * unit - line,
                      moats_fill(moats_theme_tint(theme, hue, current ? 0.2 : 0.06)));
  moats_scene_add_fitted_text(scene, text, font.size, moats_box_width(box), moats_box_centre(box),
                              MOATS_ANCHOR_CENTRE, theme->ink);
}

/* Returns whether the list has changed. Many highlights make a pattern, and get no labels. */
static gboolean
note_pointed_out(MoatsLabelLayer *self, const MoatsPictureOptions *options)
{
  g_autoptr(GArray) before = self->pointed_out;
  GArray *now = self->pointed_out = g_array_new(FALSE, FALSE, sizeof(MoatsSubject));
  g_array_append_val(now, options->hover);
  g_array_append_val(now, options->inspected);
  g_array_append_val(now, options->quiz_arc);
  guint n_highlights = options->highlights != NULL ? options->highlights->len : 0;
  for (guint i = 0; n_highlights <= MOST_LABELLED_HIGHLIGHTS && i < n_highlights; i++)
    g_array_append_val(now, g_array_index(options->highlights, MoatsHighlight, i).subject);
  return now->len != before->len ||
         memcmp(now->data, before->data, now->len * sizeof(MoatsSubject)) != 0;
}

/* Returns the label as it looks on its way from where it stood among the labels `before`. */
static MoatsLabel
glide(MoatsLabel label, const GArray *before, double share)
{
  for (guint i = 0; before != NULL && i < before->len; i++) {
    const MoatsLabel *old = &g_array_index(before, MoatsLabel, i);
    if (!old->placed || !moats_subject_equal(old->subject, label.subject))
      continue;
    label.height = moats_mix(old->height, label.height, share);
    label.box = moats_box_around(
        moats_point_mix(moats_box_centre(old->box), moats_box_centre(label.box), share),
        moats_box_width(label.box), moats_box_height(label.box));
    break;
  }
  return label;
}

void
moats_label_layer_draw(MoatsLabelLayer *self, MoatsScene *scene, const MoatsMoment *moment,
                       MoatsRings *rings, MoatsPaymentCache *payments,
                       const MoatsPictureOptions *options)
{
  if (note_pointed_out(self, options) || self->deepest != rings->deepest)
    forget_labels(self);
  self->deepest = rings->deepest;
  const GArray *labels = get_labels(self, rings->drawable, moment->step, options);
  gboolean quick =
      moment->phase == MOATS_PHASE_GROWTH && !moats_run_grows(moment->run, moment->step);
  double share = moats_ease(moment->progress, 0, quick ? GLIDE_WITHOUT_GROWTH : GLIDE);
  const GArray *before =
      share < 1 && self->projection->sizes.n_rings > 0 && labels->len <= MOST_GLIDING_LABELS &&
              moats_run_last_step(moment->run) <= MOATS_MOST_STEPS_AT_NORMAL_SPEED
          ? get_labels(self, rings->drawable, moment->step - 1, options)
          : NULL;
  g_autoptr(GArray) shown = g_array_sized_new(FALSE, FALSE, sizeof(MoatsLabel), labels->len);
  for (guint i = 0; i < labels->len; i++) {
    const MoatsLabel *label = &g_array_index(labels, MoatsLabel, i);
    if (!label->placed || (options->spotlight && label->subject.part != MOATS_PART_NAME))
      continue;
    MoatsLabel now = glide(*label, before, share);
    g_array_append_val(shown, now);
    if (now.subject.part == MOATS_PART_VALUE)
      draw_pointer_to_ring(scene, rings, &now);
    else if (now.essential && now.subject.part == MOATS_PART_NAME)
      draw_leader(self, scene, &now);
  }
  for (guint i = 0; i < shown->len; i++) {
    const MoatsLabel *label = &g_array_index(shown, MoatsLabel, i);
    if (label->subject.part == MOATS_PART_BUCKET)
      moats_draw_bucket_label(scene, label, rings, moment, payments, options);
    else if (label->subject.part == MOATS_PART_VALUE)
      draw_value(scene, rings, moment, label);
    else
      draw_text(self, scene, moment, label);
  }
}
