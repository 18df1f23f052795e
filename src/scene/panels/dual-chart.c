#include "scene/panels/dual-chart.h"

#include "model/number-text.h"
#include "narration/tally.h"
#include "playback/pace.h"
#include "scene/picture/glyphs.h"

#define FONT 13.0
#define MOST_POINTS 200U
#define DIVISION_WIDTH 28.0 /* beside the plot, for the arrow from the dual to the lower bound */

typedef struct {
  MoatsScene *scene;
  MoatsBox plot;
  double unit;
  double highest;
  double n_iterations; /* of the longer run */
} Chart;

MoatsColour
moats_algorithm_colour(const MoatsTheme *theme, MoatsAlgorithm algorithm)
{
  return !moats_algorithm_info(algorithm)->is_baseline ? theme->accent
                                                       : theme->bucket_words[MOATS_BUCKET_SINGLE];
}

const char *
moats_dual_chart_title(const MoatsRun *run, MoatsChartMode mode)
{
  if (mode == MOATS_CHART_SO_FAR)
    return "The dual so far";
  if (moats_run_overload_is(run, 1))
    return "No arc is overpaid: the dual is a bound";
  return moats_run_overload_is(run, 2) ? "Arcs get paid twice, so halve the dual"
                                       : "Arcs get overpaid, so divide the dual";
}

static MoatsPoint
place(const Chart *self, double iteration, double value)
{
  return (MoatsPoint){ moats_mix(self->plot.x0, self->plot.x1, iteration / self->n_iterations),
                       moats_mix(self->plot.y1, self->plot.y0, value / self->highest) };
}

/* An iteration counts by how far its raise is. */
static double
count_iterations_done(const MoatsMoment *moment)
{
  return fmin(moment->step - 1.0 + moment->raise, moment->run->iterations->len);
}

static MoatsPoint
place_moment(const Chart *self, const MoatsMoment *moment, double divisor)
{
  return place(self, count_iterations_done(moment), moats_moment_dual(moment) / divisor);
}

static double
overload_of(const MoatsRun *run)
{
  return moats_rational_to_double(&run->overload);
}

/* The dual over `divisor`, up to the moment. */
static void
draw_line(const Chart *self, const MoatsMoment *until, double divisor, MoatsPen pen)
{
  const MoatsRun *run = until->run;
  guint n_iterations = run->iterations->len, stride = n_iterations / MOST_POINTS + 1, n_points = 0;
  MoatsPoint points[MOST_POINTS + 2];
  for (guint step = 0; step < MIN(until->step, n_iterations); step += stride)
    points[n_points++] = place(self, step, moats_run_time(run, step)->rounded_dual / divisor);
  points[n_points++] = place_moment(self, until, divisor);
  moats_scene_add_line(self->scene, points, n_points, pen);
}

static MoatsMoment
end_of_growth(const MoatsRun *run)
{
  return moats_moment_at(run, run->iterations->len);
}

/* The same, with a dot at its end. */
static void
draw_past(const Chart *self, const MoatsMoment *moment, double divisor, MoatsPen pen)
{
  draw_line(self, moment, divisor, pen);
  moats_scene_add_disc(self->scene, place_moment(self, moment, divisor), 1.7 * pen.width,
                       moats_fill(pen.colour));
}

/* The same, and pale from there to the end. */
static void
draw_progress(const Chart *self, const MoatsMoment *moment, double divisor, MoatsPen pen)
{
  MoatsMoment end = end_of_growth(moment->run);
  MoatsPen pale = pen;
  pale.colour = moats_theme_tint(self->scene->theme, pen.colour, 0.35);
  draw_line(self, &end, divisor, pale);
  draw_past(self, moment, divisor, pen);
}

/* A thin line for a dual that overpays arcs, and an arrow down to the lower bound that it gives. */
static void
draw_division(const Chart *self, const MoatsMoment *moment, MoatsColour colour)
{
  const MoatsRun *run = moment->run;
  MoatsPen pen = moats_stroke(colour, 1.2 * self->unit);
  draw_progress(self, moment, 1, pen);

  MoatsMoment end = end_of_growth(run);
  MoatsPoint dual = place_moment(self, &end, 1), bound = place_moment(self, &end, overload_of(run));
  dual.x = bound.x += 8 * self->unit;
  MoatsCurve arrow = moats_curve_bent(dual, bound, 0);
  if (bound.y - dual.y > 7 * self->unit)
    moats_draw_arrow(self->scene, &arrow, pen, 7 * self->unit);
  g_autofree char *digits = moats_number_to_brief(&(MoatsNumber){ .value = run->overload }, NULL);
  g_autofree char *text = g_strconcat("÷", digits, NULL);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * self->unit, 0 },
                       (MoatsPoint){ dual.x + 4 * self->unit, (dual.y + bound.y) / 2 },
                       MOATS_ANCHOR_LEFT, colour);
}

/* The key names a lower bound once it is reached, or it would contradict the figures so far. */
static char *
describe_bound(const MoatsMoment *moment)
{
  const MoatsRun *run = moment->run;
  if (run->solved && count_iterations_done(moment) < run->iterations->len)
    return g_strdup(moats_algorithm_info(run->algorithm)->title);
  g_autofree char *number = run->solved ? moats_text_of_number(run->instance, &run->lower_bound)
                                        : g_strdup("too long to show");
  return g_strdup_printf("%s %s", moats_algorithm_info(run->algorithm)->title, number);
}

/* In one row under the plot, shrunk to fit. */
static void
draw_keys(const Chart *self, double width, const MoatsMoment *const moments[2],
          const MoatsPen pens[2])
{
  g_autofree char *first = describe_bound(moments[0]);
  g_autofree char *second = describe_bound(moments[1]);
  const char *texts[] = { first, second };
  MoatsFont font = { FONT * self->unit, 0 };
  double needed =
      moats_measure_text(first, font).x + moats_measure_text(second, font).x + 5.5 * font.size;
  font.size *= fmin(width / needed, 1);

  MoatsPoint at = { self->plot.x0, self->plot.y1 + 13 * self->unit };
  for (int i = 0; i < 2; i++) {
    moats_scene_add_segment(self->scene, at, (MoatsPoint){ at.x + 1.5 * font.size, at.y }, pens[i]);
    at.x += 1.9 * font.size;
    MoatsColour colour = i == 0 ? self->scene->theme->ink : self->scene->theme->muted;
    at.x = moats_scene_add_text(self->scene, texts[i], font, at, MOATS_ANCHOR_LEFT, colour).x1 +
           font.size;
  }
}

/* A comparison has two trees, and shows the cheaper. */
static void
draw_cost(const Chart *self, const MoatsRun *run, const MoatsRun *other, MoatsChartMode mode)
{
  const MoatsTheme *theme = self->scene->theme;
  int order = mode == MOATS_CHART_BOTH && other->solved
                  ? moats_number_compare(&other->cost, &run->cost)
                  : 0;
  const MoatsNumber *cost = order < 0 ? &other->cost : &run->cost;
  MoatsPoint left = place(self, 0, moats_number_to_double(cost));
  moats_scene_add_segment(self->scene, left, (MoatsPoint){ self->plot.x1, left.y },
                          (MoatsPen){ theme->muted, 1.2 * self->unit, TRUE });
  g_autofree char *number = moats_text_of_number(run->instance, cost);
  g_autofree char *text = g_strdup_printf("%stree %s", order != 0 ? "cheaper " : "", number);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * self->unit, 0 }, left,
                       (MoatsPoint){ 0, 1.08 }, theme->muted);
}

static void
write_dual(const Chart *self, MoatsBox box, const MoatsMoment *moment)
{
  g_autofree char *tally = moats_tally_dual(moment);
  moats_scene_add_text(self->scene, tally, (MoatsFont){ FONT * self->unit, 0 },
                       (MoatsPoint){ box.x1 - 5 * self->unit, box.y0 }, (MoatsPoint){ 1, 0 },
                       moats_algorithm_colour(self->scene->theme, moment->run->algorithm));
}

static gboolean
overpays(const MoatsRun *run)
{
  return run->solved && !moats_run_overload_is(run, 1);
}

static MoatsPen
choose_pen(const Chart *self, const MoatsRun *run, MoatsChartMode mode)
{
  return (MoatsPen){ moats_algorithm_colour(self->scene->theme, run->algorithm), 2.6 * self->unit,
                     mode == MOATS_CHART_BOTH &&
                         moats_algorithm_info(run->algorithm)->is_baseline };
}

/* `subject` is the moment whose dual is written out. */
static void
draw_bounds(const Chart *self, MoatsBox box, const MoatsMoment *moment, const MoatsMoment *alike,
            const MoatsMoment *subject, MoatsChartMode mode)
{
  const MoatsRun *run = moment->run, *other = alike->run;
  MoatsPen ours = choose_pen(self, run, mode);
  MoatsPen theirs = mode == MOATS_CHART_BOTH
                        ? choose_pen(self, other, mode)
                        : moats_stroke(self->scene->theme->idle_arc, 1.8 * self->unit);
  draw_cost(self, run, other, mode);
  draw_keys(self, box.x1 - self->plot.x0, (const MoatsMoment *const[]){ moment, alike },
            (MoatsPen[]){ ours, theirs });
  if (overpays(subject->run))
    draw_division(self, subject,
                  moats_algorithm_colour(self->scene->theme, subject->run->algorithm));
  MoatsMoment end = end_of_growth(other);
  if (other->solved && mode == MOATS_CHART_BOTH)
    draw_progress(self, alike, overload_of(other), theirs);
  else if (other->solved)
    draw_line(self, &end, overload_of(other), theirs);
  draw_progress(self, moment, overload_of(run), ours);
}

void
moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                      const MoatsRun *other, MoatsChartMode mode)
{
  const MoatsRun *run = moment->run;
  if (run->iterations->len == 0)
    return;
  MoatsMoment alike = moats_moment_at(
      other, moats_like_position(run, moment->step - 1.0 + moment->progress, other));
  const MoatsMoment *subject = mode == MOATS_CHART_BOTH && overpays(other) ? &alike : moment;
  double highest =
      fmax(moats_number_to_double(&run->cost), moats_number_to_double(&subject->run->dual));
  double right = mode == MOATS_CHART_SO_FAR || !overpays(subject->run) ? 5
                 : moats_run_overload_is(subject->run, 2)              ? DIVISION_WIDTH + 5
                                                                       : 2 * DIVISION_WIDTH + 5;
  Chart chart = { scene,
                  { box.x0 + 5 * unit, box.y0 + 20 * unit, box.x1 - right * unit,
                    box.y1 - 23 * unit },
                  unit,
                  isnormal(highest) ? highest : 1,
                  MAX(run->iterations->len, other->iterations->len) };
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, place(&chart, 0, 0), place(&chart, chart.n_iterations, 0),
                          moats_stroke(moats_colour_fade(scene->theme->idle_arc, 0.5), unit));
  if (mode == MOATS_CHART_SO_FAR)
    draw_past(&chart, moment, 1, choose_pen(&chart, run, mode));
  else
    draw_bounds(&chart, box, moment, &alike, subject, mode);
  if (mode != MOATS_CHART_BOTH || overpays(subject->run))
    write_dual(&chart, box, subject);
}
