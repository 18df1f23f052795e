#include "scene/bound/bound-scale.h"

#include "scene/bound/bound-status.h"

/* These lengths are in units. */
#define NAME_FONT 13.0
#define VALUE_FONT 19.0
#define REMARK_FONT 13.5
#define NAME_Y 10.0
#define VALUE_Y 31.0
#define LEADER_Y 45.0
#define AXIS_Y 72.0
#define BRACKET_Y 86.0
#define REMARK_Y 99.0
#define MARGIN 8.0
#define DOT_RADIUS 5.0
#define WIDEST 620.0

#define RELATION_WIDTH 1.4 /* of the values' font */

typedef enum {
  LOWER_BOUND,
  LP,
  OPTIMUM,
  COST,
  N_TERMS
} Term;

static const char *const names[N_TERMS] = { "Lower bound", "LP", "Optimum", "Cost" };

typedef struct {
  MoatsScene *scene;
  MoatsBox box;
  double unit;
  const MoatsRun *run;
  MoatsBoundStatus status;
  double values[N_TERMS];
  gboolean known[N_TERMS];
  MoatsColour colours[N_TERMS];
} Scale;

static MoatsPoint
at_height(const Scale *self, double x, double y)
{
  return (MoatsPoint){ x, self->box.y0 + y * self->unit };
}

static double
x_of_value(const Scale *self, double value)
{
  double share =
      (value - self->values[LOWER_BOUND]) / (self->values[COST] - self->values[LOWER_BOUND]);
  if (!isfinite(share) || moats_values_coincide(self->values[LOWER_BOUND], self->values[COST]))
    share = 0.5;
  double margin = 3 * MARGIN * self->unit;
  return moats_mix(self->box.x0 + margin, self->box.x1 - margin, CLAMP(share, 0, 1));
}

static const char *
relation_after(const Scale *self, Term term)
{
  if (!self->known[term] || !self->known[term + 1])
    return "≤";
  if (term == OPTIMUM)
    return self->status.beaten ? "<" : "=";
  if (!moats_values_coincide(self->values[term], self->values[term + 1]))
    return "<";
  gboolean hides_difference =
      moats_values_coincide(self->values[LOWER_BOUND], self->values[OPTIMUM]) &&
      moats_number_compare(&self->run->lower_bound, self->status.best) != 0;
  return hides_difference ? "≈" : "=";
}

static void
draw_leader(const Scale *self, Term term, double x)
{
  double foot = x_of_value(self, self->values[term]), middle = (LEADER_Y + AXIS_Y) / 2;
  MoatsCurve leader = { { at_height(self, x, LEADER_Y), at_height(self, x, middle + 3),
                          at_height(self, moats_mix(foot, x, 0.1), middle - 5),
                          at_height(self, foot, AXIS_Y) } };
  moats_scene_add_curve(self->scene, &leader, moats_stroke(self->colours[term], 1.5 * self->unit));
}

/* Each width includes half a relation sign on either side. Returns their sum. */
static double
measure_terms(const Scale *self, char **texts, MoatsFont font, double widths[N_TERMS])
{
  double total = 0;
  for (Term term = 0; term < N_TERMS; term++) {
    widths[term] =
        fmax(moats_measure_text(texts[term], font).x + RELATION_WIDTH * font.size,
             moats_measure_text(names[term], (MoatsFont){ NAME_FONT * self->unit, 0 }).x +
                 MARGIN * self->unit);
    total += widths[term];
  }
  return total;
}

static char *
text_of_term(const Scale *self, Term term)
{
  const MoatsNumber *exact[N_TERMS] = { &self->run->lower_bound, NULL, self->status.best,
                                        &self->run->cost };
  return term == LP ? moats_text_of_double(self->values[LP], self->status.digits)
                    : moats_text_of_rational(&exact[term]->value, self->status.digits);
}

static void
draw_terms(const Scale *self)
{
  const MoatsTheme *theme = self->scene->theme;
  g_auto(GStrv) texts = g_new0(char *, N_TERMS + 1);
  for (Term term = 0; term < N_TERMS; term++)
    texts[term] =
        self->known[term] ? text_of_term(self, term) : moats_text_new(MOATS_TEXT_MATH, "?");

  MoatsFont font = { VALUE_FONT * self->unit, 0 };
  double widths[N_TERMS], width = moats_box_width(self->box);
  while (measure_terms(self, texts, font, widths) > width && font.size > 6 * self->unit)
    font.size -= 0.5 * self->unit;
  double spare = (width - measure_terms(self, texts, font, widths)) / N_TERMS;

  double left = self->box.x0;
  MoatsBox previous = MOATS_BOX_EMPTY;
  for (Term term = 0; term < N_TERMS; term++) {
    double x = left + (widths[term] + spare) / 2;
    left += widths[term] + spare;
    moats_scene_add_text(self->scene, names[term], (MoatsFont){ NAME_FONT * self->unit, 0 },
                         at_height(self, x, NAME_Y), MOATS_ANCHOR_CENTRE, self->colours[term]);
    MoatsBox value =
        moats_scene_add_text(self->scene, texts[term], font, at_height(self, x, VALUE_Y),
                             MOATS_ANCHOR_CENTRE, self->known[term] ? theme->ink : theme->muted);
    if (term > 0) {
      g_autofree char *relation = moats_text_new(MOATS_TEXT_MATH, relation_after(self, term - 1));
      moats_scene_add_text(self->scene, relation, font,
                           at_height(self, (previous.x1 + value.x0) / 2, VALUE_Y),
                           MOATS_ANCHOR_CENTRE, theme->muted);
    }
    previous = value;
    if (self->known[term])
      draw_leader(self, term, x);
  }
}

/* A dot that would hide the one before it is drawn smaller, so that equal values make rings. */
static void
draw_dots(const Scale *self)
{
  double radii[N_TERMS] = { 0 }, radius = 0, next = INFINITY;
  for (Term term = N_TERMS; term-- > 0;) {
    double x = x_of_value(self, self->values[term]);
    if (!self->known[term])
      continue;
    radii[term] = radius =
        next - x < DOT_RADIUS * self->unit ? radius + 0.45 * DOT_RADIUS : DOT_RADIUS;
    next = x;
  }
  for (Term term = 0; term < N_TERMS; term++) {
    MoatsPoint centre = at_height(self, x_of_value(self, self->values[term]), AXIS_Y);
    if (!self->known[term])
      continue;
    moats_scene_add_disc(self->scene, centre, (radii[term] + 0.7) * self->unit,
                         moats_fill(self->scene->theme->paper));
    moats_scene_add_disc(self->scene, centre, radii[term] * self->unit,
                         moats_fill(self->colours[term]));
  }
}

/* Draws a bracket under a range of the axis, and the text under that. */
static void
draw_remark(const Scale *self, double from, double to, const char *text)
{
  MoatsColour colour = self->scene->theme->muted;
  double x0 = x_of_value(self, from), x1 = x_of_value(self, to);
  MoatsPoint bracket[] = { at_height(self, x0, BRACKET_Y - 4), at_height(self, x0, BRACKET_Y),
                           at_height(self, x1, BRACKET_Y), at_height(self, x1, BRACKET_Y - 4) };
  if (x1 - x0 > DOT_RADIUS * self->unit)
    moats_scene_add_line(self->scene, bracket, G_N_ELEMENTS(bracket),
                         moats_stroke(colour, 1.2 * self->unit));

  MoatsFont font = { REMARK_FONT * self->unit, 0 };
  double width = moats_box_width(self->box) - MARGIN * self->unit;
  font.size *= fmin(width / moats_measure_text(text, font).x, 1);
  double half = (moats_measure_text(text, font).x + MARGIN * self->unit) / 2;
  double x = fmin(fmax((x0 + x1) / 2, self->box.x0 + half), self->box.x1 - half);
  moats_scene_add_text(self->scene, text, font, at_height(self, x, REMARK_Y), MOATS_ANCHOR_CENTRE,
                       self->scene->theme->ink);
}

static void
draw_gap(const Scale *self)
{
  double lp = self->values[LP], optimum = self->values[OPTIMUM];
  g_autofree char *gap = moats_text_of_quotient(lp < optimum ? optimum / lp : 1);
  g_autofree char *text = g_strconcat("integrality gap ", gap, NULL);
  draw_remark(self, lp, optimum, text);
}

static void
draw_open_range(const Scale *self)
{
  double least = self->status.least, best = self->values[OPTIMUM];
  moats_scene_add_segment(self->scene, at_height(self, x_of_value(self, least), AXIS_Y),
                          at_height(self, x_of_value(self, best), AXIS_Y),
                          moats_stroke(moats_colour_fade(self->scene->theme->notice, 0.6),
                                       2 * DOT_RADIUS * self->unit));
  g_autofree char *from = moats_text_of_double(least, self->status.digits);
  g_autofree char *to = text_of_term(self, OPTIMUM);
  g_autofree char *text = g_strdup_printf("optimum from %s to %s", from, to);
  draw_remark(self, least, best, text);
}

void
moats_draw_bound_scale(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                       const MoatsBound *bound)
{
  if (!run->solved)
    return;
  const MoatsTheme *theme = scene->theme;
  MoatsBoundStatus status = moats_bound_status_of(run, bound);
  Scale self = {
    .scene = scene,
    .box = moats_box_around(moats_box_centre(box), fmin(moats_box_width(box), WIDEST * unit),
                            MOATS_BOUND_SCALE_HEIGHT * unit),
    .unit = unit,
    .run = run,
    .status = status,
    .values = { moats_number_to_double(&run->lower_bound), status.lp,
                moats_number_to_double(status.best), moats_number_to_double(&run->cost) },
    .known = { TRUE, status.lp_known, status.optimum_known, TRUE },
    .colours = { theme->accent, moats_overlay_colours(theme, MOATS_OVERLAY_FRACTIONAL, FALSE).line,
                 moats_overlay_colours(theme, MOATS_OVERLAY_OPTIMUM, FALSE).line, theme->ink },
  };
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, at_height(&self, self.box.x0 + MARGIN * unit, AXIS_Y),
                          at_height(&self, self.box.x1 - MARGIN * unit, AXIS_Y),
                          moats_stroke(theme->idle_arc, 2 * unit));
  (status.optimum_known ? draw_gap : draw_open_range)(&self);
  draw_terms(&self);
  draw_dots(&self);
}
