#include "scene/panels/run-list.h"

#include "engine/dual.h"
#include "narration/dual-text.h"
#include "scene/picture/bucket-contents.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/picture.h"

#define FONT 14.0
#define GLYPH_WIDTH 28.0
#define BUCKETS_AT_ONCE 64U /* that are sorted; more are as the list is scrolled */

struct MoatsRunList {
  MoatsDrawableRun *drawable;
  MoatsListKind kind;
  MoatsPaymentCache *payments;
  MoatsMoment moment;
  MoatsSubject pointed;
  gboolean hidden;

  guint iteration; /* that `paid` was listed for */
  GArray *paid;    /* the first of the `n_paid` buckets */
  guint n_paid;
  GArray *tree; /* the iterations of its arcs, last first; made when first needed */
};

typedef struct {
  MoatsScene *scene;
  MoatsNarrator *narrator;
  MoatsBox box;
  double unit;
} Row;

MoatsRunList *
moats_run_list_new(const MoatsDrawableRun *drawable, MoatsListKind kind)
{
  MoatsRunList *self = g_new(MoatsRunList, 1);
  *self = (MoatsRunList){ moats_drawable_run_ref(drawable), kind, moats_payment_cache_new(),
                          moats_moment_at(drawable->run, 0), .iteration = MOATS_NONE };
  return self;
}

void
moats_run_list_free(MoatsRunList *self)
{
  g_clear_pointer(&self->paid, g_array_unref);
  g_clear_pointer(&self->tree, g_array_unref);
  g_hash_table_unref(self->payments);
  moats_drawable_run_unref(self->drawable);
  g_free(self);
}

static void
list_paid(MoatsRunList *self, guint limit)
{
  self->iteration = self->moment.step;
  g_clear_pointer(&self->paid, g_array_unref);
  self->paid = moats_state_list_paid(self->moment.run, self->iteration - 1, limit, &self->n_paid);
}

void
moats_run_list_update(MoatsRunList *self, const MoatsPictureOptions *options)
{
  const MoatsRun *run = self->drawable->run;
  self->moment = moats_moment_at(run, options->position);
  self->pointed = moats_picture_options_get_pointed(options);
  self->hidden =
      self->kind == MOATS_LIST_ARCS && options->asking && self->moment.phase <= MOATS_PHASE_GROWTH;
  if (self->kind != MOATS_LIST_ARCS || self->hidden)
    return;
  if (self->moment.phase == MOATS_PHASE_GROWTH && self->moment.step != self->iteration)
    list_paid(self, BUCKETS_AT_ONCE);
  if (self->moment.phase != MOATS_PHASE_TREE || self->tree != NULL)
    return;
  self->tree = moats_list_new();
  for (guint iteration = run->iterations->len; iteration > 0; iteration--)
    if (moats_run_iteration(run, iteration)->kept)
      moats_list_add(self->tree, iteration);
}

/* An iteration with no growth lists only what it could buy. */
guint
moats_run_list_count_rows(const MoatsRunList *self)
{
  const MoatsRun *run = self->moment.run;
  guint step = self->moment.step;
  if (self->kind == MOATS_LIST_SETS)
    return moats_dual_count_sets(run, step);
  if (self->hidden || self->moment.phase == MOATS_PHASE_START)
    return 0;
  if (self->moment.phase == MOATS_PHASE_GROWTH)
    return moats_run_grows(run, step) ? self->n_paid : moats_run_iteration(run, step)->n_full;
  return self->moment.phase == MOATS_PHASE_TREE ? self->tree->len : run->iterations->len;
}

guint
moats_run_list_get_current_row(const MoatsRunList *self)
{
  if (self->kind == MOATS_LIST_SETS)
    return MAX(moats_run_list_count_rows(self), 1) - 1;
  return self->moment.phase == MOATS_PHASE_DELETE
             ? self->moment.step - self->moment.run->iterations->len - 1
             : 0;
}

MoatsSubject
moats_run_list_get_subject(MoatsRunList *self, guint row)
{
  const MoatsRun *run = self->moment.run;
  if (self->kind == MOATS_LIST_SETS)
    return (MoatsSubject){ MOATS_PART_SET, row };
  if (self->moment.phase > MOATS_PHASE_GROWTH) {
    guint iteration = self->moment.phase == MOATS_PHASE_TREE ? moats_list_get(self->tree, row)
                                                             : run->iterations->len - row;
    return (MoatsSubject){ MOATS_PART_ARC, moats_run_iteration(run, iteration)->arc };
  }
  if (row >= self->paid->len)
    list_paid(self, 2 * row);
  return (MoatsSubject){ MOATS_PART_BUCKET, moats_list_get(self->paid, row) };
}

guint
moats_count_rows_in(MoatsBox box, double unit)
{
  return (guint)fmax(moats_box_height(box) / (MOATS_LIST_ROW_HEIGHT * unit) - 1, 1);
}

static MoatsBox
draw_text(const Row *row, const char *text, double x, MoatsPoint anchor, MoatsColour colour)
{
  return moats_scene_add_text(row->scene, text, (MoatsFont){ FONT * row->unit, 0 },
                              (MoatsPoint){ x, moats_box_centre(row->box).y }, anchor, colour);
}

/* The word in the middle of the row is left out if the name and the amount need its space. */
static void
draw_words(const Row *row, const char *name, const char *word, const char *amount,
           MoatsColour colour)
{
  MoatsBox box = row->box;
  double gap = 8 * row->unit, start = box.x0 + GLYPH_WIDTH * row->unit;
  double limit = draw_text(row, amount, box.x1 - gap / 2, MOATS_ANCHOR_RIGHT, colour).x0 - gap;
  moats_scene_clip(row->scene, (MoatsBox){ box.x0, box.y0, limit, box.y1 });
  start = fmax(moats_mix(box.x0, box.x1, 0.42),
               draw_text(row, name, start, MOATS_ANCHOR_LEFT, colour).x1 + gap);
  moats_scene_unclip(row->scene);
  if (start + moats_measure_text(word, (MoatsFont){ FONT * row->unit, 0 }).x <= limit)
    draw_text(row, word, start, MOATS_ANCHOR_LEFT, row->scene->theme->muted);
}

static MoatsPoint
glyph_centre(const Row *row)
{
  return (MoatsPoint){ row->box.x0 + 13 * row->unit, moats_box_centre(row->box).y };
}

static void
draw_set(const MoatsRunList *self, const Row *row, const MoatsDualSet *set)
{
  const MoatsTheme *theme = row->scene->theme;
  MoatsColour hue = theme->hues[self->drawable->hues[set->moat]];
  gboolean strong = set->until > moats_moment_paying_step(&self->moment) ||
                    self->moment.phase == MOATS_PHASE_TREE;
  moats_scene_add_disc(row->scene, glyph_centre(row), 8 * row->unit, moats_fill(hue));
  moats_scene_add_disc(
      row->scene, glyph_centre(row), 6.3 * row->unit,
      moats_fill(moats_theme_tint(theme, hue, strong ? theme->core_tint : theme->rim_tint / 2)));
  draw_words(row, moats_phrase_set(row->narrator, set), "",
             moats_phrase_take(row->narrator, moats_describe_y(&self->moment, set)), theme->ink);
}

static void
draw_bucket(const MoatsRunList *self, const Row *row, guint bucket)
{
  const MoatsMoment *moment = &self->moment;
  MoatsNarrator *narrator = row->narrator;
  guint arc = moats_bucket_arc(bucket),
        rate = moats_state_rate(moment->run, moment->step - 1, bucket);
  MoatsBucketAppearance contents = moats_bucket_contents(
      self->drawable, moment, moats_payment_cache_get(self->payments, moment->run, arc), bucket);
  const char *kind =
      contents.kind == MOATS_BUCKET_SINGLE ? "" : moats_phrase_kind(narrator, contents.kind);
  g_auto(MoatsNumber) level = { 0 };
  moats_moment_get_level(moment, bucket, &level);
  moats_draw_bucket(row->scene, glyph_centre(row), 18 * row->unit, &contents);
  draw_words(row, moats_phrase_arc(narrator, arc),
             rate > 1 ? moats_phrase(narrator, "%s ×%u", kind, rate) : kind,
             moats_phrase(narrator, "%s of %s", moats_phrase_at(narrator, moment, &level),
                          moats_phrase_cost(narrator, arc)),
             row->scene->theme->ink);
}

static void
draw_purchase(const MoatsRunList *self, const Row *row, guint arc)
{
  static const char *const words[] = { "", "", "kept", "deleted" };
  const MoatsMoment *moment = &self->moment;
  const MoatsTheme *theme = row->scene->theme;
  gboolean open = arc == moats_moment_arc(moment) && moats_verdict_progress(moment) < 0.5;
  MoatsArcState state =
      moats_state_of_arc(moment->run, open ? moment->step - 1 : moment->step, arc);
  if (state != MOATS_ARC_BOUGHT)
    moats_draw_verdict_badge(row->scene, glyph_centre(row), 8 * row->unit, state == MOATS_ARC_KEPT);
  draw_words(row, moats_phrase_arc(row->narrator, arc),
             moment->phase == MOATS_PHASE_TREE ? "" : words[state],
             moats_phrase_cost(row->narrator, arc),
             state == MOATS_ARC_DELETED ? theme->muted : theme->ink);
}

/* A pointed arc lights the sets that it enters. Reverse delete lights the arc under test. */
static gboolean
is_lit(const MoatsRunList *self, MoatsSubject subject)
{
  const MoatsRun *run = self->moment.run;
  if (subject.part != MOATS_PART_SET)
    return moats_subject_equal(moats_subject_owner(subject), self->pointed) ||
           (subject.part == MOATS_PART_ARC && subject.index == moats_moment_arc(&self->moment));
  const MoatsDualSet *set = moats_run_set(run, subject.index);
  MoatsDualSet pointed;
  if (self->pointed.part == MOATS_PART_ARC)
    return moats_dual_set_is_entered(set, run, self->pointed.index);
  return moats_find_pointed_set(&self->moment, self->pointed, &pointed) &&
         pointed.moat == set->moat && pointed.from == set->from;
}

static void
draw_row(MoatsRunList *self, const Row *row, guint number)
{
  const MoatsTheme *theme = row->scene->theme;
  MoatsSubject subject = row->scene->subject = moats_run_list_get_subject(self, number);
  if (is_lit(self, subject))
    moats_scene_add_box(row->scene, row->box, 5 * row->unit,
                        moats_fill(moats_theme_tint(theme, theme->ink, 0.13)));
  if (subject.part == MOATS_PART_SET)
    draw_set(self, row, moats_run_set(self->moment.run, subject.index));
  else if (subject.part == MOATS_PART_BUCKET)
    draw_bucket(self, row, subject.index);
  else
    draw_purchase(self, row, subject.index);
}

static const char *
phrase_heading(const MoatsRunList *self, MoatsNarrator *narrator)
{
  const MoatsMoment *moment = &self->moment;
  guint n_rows = moats_run_list_count_rows(self);
  if (self->hidden)
    return "hidden while the class is asked";
  if (self->kind == MOATS_LIST_SETS)
    return moats_phrase(narrator, "%s with %s", moats_phrase_count(narrator, n_rows, "set"),
                        moats_phrase_formula(narrator, "y > 0"));
  if (moment->phase == MOATS_PHASE_START)
    return "nothing is paid yet";
  if (moment->phase == MOATS_PHASE_DELETE)
    return moats_phrase(narrator, "%s, last first",
                        moats_phrase_count(narrator, n_rows, "bought arc"));
  if (moment->phase == MOATS_PHASE_TREE)
    return moats_phrase(narrator, "%s in the tree, last bought first",
                        moats_phrase_count(narrator, n_rows, "arc"));
  const char *buckets = moats_phrase_count(narrator, n_rows, "bucket");
  if (!moats_run_grows(moment->run, moment->step))
    return moats_phrase(narrator, "%s full already, so no moat grows", buckets);
  return moats_phrase(narrator, "%s %s paid, soonest full first", buckets,
                      moment->purchase > 0 ? "just" : "being");
}

void
moats_run_list_draw(MoatsRunList *self, MoatsScene *scene, MoatsBox box, double unit,
                    guint first_row)
{
  MoatsNarrator narrator = moats_narrator_start(self->moment.run);
  double height = MOATS_LIST_ROW_HEIGHT * unit;
  moats_say(&narrator, "%s", phrase_heading(self, &narrator));
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_fitted_text(scene, narrator.text->str, FONT * unit,
                              moats_box_width(box) - 4 * unit,
                              (MoatsPoint){ box.x0 + 4 * unit, box.y0 + height / 2 },
                              MOATS_ANCHOR_LEFT, scene->theme->muted);
  guint end = MIN(first_row + moats_count_rows_in(box, unit), moats_run_list_count_rows(self));
  for (guint i = first_row; i < end; i++) {
    double top = box.y0 + (i - first_row + 1) * height;
    draw_row(self, &(Row){ scene, &narrator, { box.x0, top, box.x1, top + height }, unit }, i);
  }
  scene->subject = MOATS_NO_SUBJECT;
  g_free(moats_narrator_finish(&narrator));
}
