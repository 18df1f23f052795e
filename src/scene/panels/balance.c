#include "scene/panels/balance.h"

#include "engine/dual.h"
#include "narration/dual-text.h"
#include "narration/narration.h"
#include "scene/picture/glyphs.h"

#define N_BARS 3
#define MOST_SHRINKING 0.82
#define MOST_NAMED_ARCS 8U
#define MOST_PARTS 400U /* a bar with more is drawn in one piece */

/* These are in units. */
#define FONT 14.5
#define PART_FONT 12.5
#define LEAST_STACKED_ROW 37.0
#define WORD_ROW 19.0
#define NAME_COLUMN 94.0
#define VALUE_COLUMN 96.0

typedef struct {
  MoatsScene *scene;
  const MoatsDrawableRun *drawable;
  const MoatsMoment *moment;
  MoatsSubject pointed;
  MoatsNarrator *narrator;
  MoatsBox box;
  double unit;
  double longest; /* the value that takes the whole width */
} Balance;

/* A bar is filled from the left, part by part. */
typedef struct {
  MoatsBox box;
  double scale; /* pixels to a unit of cost */
  double x;
} Bar;

/* Draws the words of a row, and returns its empty bar. */
static Bar
start_bar(const Balance *self, guint number, const char *name, const char *value)
{
  double unit = self->unit, height = moats_box_height(self->box) / N_BARS;
  MoatsBox words = { self->box.x0, self->box.y0 + number * height, self->box.x1,
                     self->box.y0 + (number + 1) * height };
  MoatsBox bar = moats_box_grow(words, -2 * unit);
  double name_width = 0.5 * moats_box_width(words), value_width = name_width;
  if (height >= LEAST_STACKED_ROW * unit) {
    bar = (MoatsBox){ words.x0, words.y0 + WORD_ROW * unit, words.x1, words.y1 - 5 * unit };
    words.y1 = bar.y0;
  } else {
    name_width = fmin(NAME_COLUMN * unit, 0.3 * moats_box_width(words));
    value_width = fmin(VALUE_COLUMN * unit, 0.3 * moats_box_width(words));
    bar.x0 = words.x0 + name_width + 4 * unit;
    bar.x1 = words.x1 - value_width - 4 * unit;
  }
  double y = moats_box_centre(words).y;
  MoatsColour ink = self->scene->theme->ink;
  self->scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_fitted_text(
      self->scene, moats_phrase_styled(self->narrator, MOATS_TEXT_STRONG, name), FONT * unit,
      name_width, (MoatsPoint){ words.x0, y }, MOATS_ANCHOR_LEFT, ink);
  moats_scene_add_fitted_text(self->scene, value, FONT * unit, value_width,
                              (MoatsPoint){ words.x1, y }, MOATS_ANCHOR_RIGHT, ink);
  return (Bar){ bar, moats_box_width(bar) / self->longest, bar.x0 };
}

/* Returns the part's box. Its subject is the scene's. */
static MoatsBox
add_part(const Balance *self, Bar *bar, double value, MoatsColour colour)
{
  double width = isfinite(value * bar->scale) ? value * bar->scale : 0;
  MoatsBox part = { bar->x, bar->box.y0, bar->x + width, bar->box.y1 };
  bar->x = part.x1;
  part.x1 -= width > 5 * self->unit ? 1.5 * self->unit : 0;
  moats_scene_add_box(self->scene, part, 0, moats_fill(colour));
  if (self->pointed.part != MOATS_PART_NONE &&
      moats_subject_equal(self->scene->subject, self->pointed))
    moats_scene_add_box(self->scene, part, 0,
                        moats_stroke(self->scene->theme->ink, 2 * self->unit));
  return part;
}

static gboolean
has_space_for_text(const Balance *self, MoatsBox part)
{
  return moats_box_width(part) > 1.2 * PART_FONT * self->unit &&
         moats_box_height(part) >= 0.95 * PART_FONT * self->unit;
}

/* Returns whether the text fits. */
static gboolean
label_part(const Balance *self, MoatsBox part, const char *text, MoatsColour colour)
{
  MoatsFont font = { PART_FONT * self->unit, 0 };
  if (moats_measure_text(text, font).x + 4 * self->unit > moats_box_width(part))
    return FALSE;
  moats_scene_add_text(self->scene, text, font, moats_box_centre(part), MOATS_ANCHOR_CENTRE,
                       colour);
  return TRUE;
}

static void
fill_with_sets(const Balance *self, Bar *bar, gboolean labelled)
{
  const MoatsRun *run = self->moment->run;
  const MoatsTheme *theme = self->scene->theme;
  if (run->sets->len > MOST_PARTS) {
    add_part(self, bar, moats_moment_dual(self->moment), theme->accent);
    return;
  }
  for (guint i = 0, n_sets = moats_dual_count_sets(run, self->moment->step); i < n_sets; i++) {
    const MoatsDualSet *set = moats_run_set(run, i);
    self->scene->subject = (MoatsSubject){ MOATS_PART_SET, i };
    MoatsBox part = add_part(self, bar, moats_moment_growth(self->moment, set->from, set->until),
                             theme->hues[self->drawable->hues[set->moat]]);
    if (labelled && has_space_for_text(self, part))
      label_part(self, part, moats_phrase_y(self->narrator, self->moment, set),
                 moats_theme_get(FALSE)->ink);
  }
}

static void
draw_dual(const Balance *self)
{
  g_auto(MoatsNumber) dual = { 0 };
  moats_moment_get_dual(self->moment, &dual);
  Bar bar = start_bar(self, 0, "Dual", moats_phrase_at(self->narrator, self->moment, &dual));
  fill_with_sets(self, &bar, TRUE);
}

/* Returns whether the words fit into `space`, and so were drawn. */
static gboolean
explain(const Balance *self, const char *words, MoatsPoint at, double space)
{
  MoatsFont font = { FONT * self->unit, 0 };
  if (moats_measure_text(words, font).x * MOST_SHRINKING > space)
    return FALSE;
  moats_scene_add_fitted_text(self->scene, words, font.size, space, at, MOATS_ANCHOR_LEFT,
                              self->scene->theme->ink);
  return TRUE;
}

/* The reason for the division follows the bar, in as many words as will fit at the end. Where
 * none will, the divisor stands on the bar. */
static void
explain_division(const Balance *self, MoatsPoint at, double space)
{
  const MoatsRun *run = self->moment->run;
  MoatsNarrator *narrator = self->narrator;
  self->scene->subject = MOATS_NO_SUBJECT;
  if (moats_run_overload_is(run, 1)) {
    explain(self, "the whole dual", at, space);
    return;
  }
  const char *division = moats_phrase(narrator, "%s%s", moats_phrase_formula(narrator, "÷\u202f"),
                                      moats_phrase_rational(narrator, &run->overload));
  const char *paid = moats_run_overload_is(run, 2) ? "paid twice" : "overpaid";
  const char *texts[] = { moats_phrase(narrator, "dual %s, as arcs get %s", division, paid),
                          moats_phrase(narrator, "%s: arcs get %s", division, paid),
                          moats_phrase(narrator, "%s: %s", division, paid), division };
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
    if (explain(self, texts[i], at, space))
      return;
  MoatsFont font = { FONT * self->unit, 0 };
  MoatsPoint size = moats_measure_text(division, font);
  MoatsPoint end = { self->box.x1, at.y };
  moats_draw_label(self->scene,
                   (MoatsBox){ end.x - size.x, end.y - size.y / 2, end.x, end.y + size.y / 2 },
                   division, font, self->scene->theme->ink, TRUE);
}

static void
draw_lower_bound(const Balance *self)
{
  const MoatsRun *run = self->moment->run;
  g_auto(MoatsNumber) bound = { 0 };
  moats_moment_get_lower_bound(self->moment, &bound);
  Bar bar =
      start_bar(self, 1, "Lower bound", moats_phrase_at(self->narrator, self->moment, &bound));
  double gap = 6 * self->unit, space = moats_box_width(bar.box) -
                                       moats_number_to_double(&run->lower_bound) * bar.scale - gap;
  bar.scale /= moats_rational_to_double(&run->overload);
  fill_with_sets(self, &bar, FALSE);
  explain_division(self, (MoatsPoint){ bar.x + gap, moats_box_centre(bar.box).y }, space);
}

static void
draw_tree(const Balance *self)
{
  const MoatsRun *run = self->moment->run;
  const MoatsTheme *theme = self->scene->theme;
  MoatsColour grey = moats_theme_tint(theme, theme->ink, 0.74);
  Bar bar = start_bar(self, 2, self->moment->phase == MOATS_PHASE_TREE ? "Tree" : "Final tree",
                      moats_phrase_number(self->narrator, &run->cost));
  if (run->iterations->len > MOST_PARTS) {
    add_part(self, &bar, moats_number_to_double(&run->cost), grey);
    return;
  }
  for (guint i = 1; i <= run->iterations->len; i++) {
    guint arc = moats_run_iteration(run, i)->arc;
    if (!moats_run_iteration(run, i)->kept)
      continue;
    self->scene->subject = (MoatsSubject){ MOATS_PART_ARC, arc };
    gboolean bought = i <= moats_moment_paying_step(self->moment);
    MoatsBox part =
        add_part(self, &bar, moats_number_to_double(&moats_run_bought_arc(run, i)->cost),
                 bought ? grey : moats_theme_tint(theme, theme->ink, 0.2));
    MoatsColour colour = bought ? theme->paper : theme->ink;
    if (has_space_for_text(self, part) &&
        (run->iterations->len > MOST_NAMED_ARCS ||
         !label_part(self, part, moats_phrase_arc(self->narrator, arc), colour)))
      label_part(self, part, moats_phrase_cost(self->narrator, arc), colour);
  }
}

static double
longest_bar(const MoatsRun *run)
{
  return fmax(moats_number_to_double(&run->cost), moats_number_to_double(&run->dual));
}

void
moats_draw_balance(MoatsScene *scene, MoatsBox box, double unit, const MoatsDrawableRun *drawable,
                   const MoatsRun *other, const MoatsPictureOptions *options)
{
  MoatsMoment moment = moats_moment_at(drawable->run, options->position);
  if (!moment.run->solved) {
    g_autofree char *title = moats_narrate_title(moment.run, 0);
    moats_scene_add_text(scene, title, (MoatsFont){ FONT * unit, 0 }, moats_box_centre(box),
                         MOATS_ANCHOR_CENTRE, scene->theme->ink);
    return;
  }
  MoatsNarrator narrator = moats_narrator_start(moment.run);
  Balance self = {
    scene,     drawable,
    &moment,   moats_picture_options_get_pointed(options),
    &narrator, box,
    unit,      fmax(longest_bar(moment.run), other != NULL ? longest_bar(other) : 0)
  };
  draw_dual(&self);
  if (!options->asking || moment.phase == MOATS_PHASE_TREE) {
    draw_lower_bound(&self);
    draw_tree(&self);
  }
  scene->subject = MOATS_NO_SUBJECT;
  g_free(moats_narrator_finish(&narrator));
}
