#include "scene/panels/dual-chart.h"

#include "model/number-text.h"
#include "narration/summary.h"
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
  return moats_algorithm_info(algorithm)->is_baseline ? theme->bucket_words[MOATS_BUCKET_SINGLE]
                                                      : theme->accent;
}

static MoatsPoint
to_pixels(const Chart *self, double iteration, double value)
{
  return (MoatsPoint){ moats_mix(self->plot.x0, self->plot.x1, iteration / self->n_iterations),
                       moats_mix(self->plot.y1, self->plot.y0, value / self->highest) };
}

/* The iteration under way counts by the share of its raise that is done. */
static double
count_iterations_done(const MoatsMoment *moment)
{
  return fmin(moment->step - 1.0 + moment->raise, moment->run->iterations->len);
}

static MoatsPoint
point_of_moment(const Chart *self, const MoatsMoment *moment, double divisor)
{
  return to_pixels(self, count_iterations_done(moment), moats_moment_dual(moment) / divisor);
}

static double
overload_of(const MoatsRun *run)
{
  return moats_rational_to_double(&run->overload);
}

/* Plots the dual divided by `divisor`, up to the moment `until`. */
static void
draw_line(const Chart *self, const MoatsMoment *until, double divisor, MoatsPen pen)
{
  const MoatsRun *run = until->run;
  guint n_iterations = run->iterations->len, stride = n_iterations / MOST_POINTS + 1, n_points = 0;
  MoatsPoint points[MOST_POINTS + 2];
  for (guint step = 0; step < MIN(until->step, n_iterations); step += stride)
    points[n_points++] = to_pixels(self, step, moats_run_time(run, step)->rounded_dual / divisor);
  points[n_points++] = point_of_moment(self, until, divisor);
  moats_scene_add_line(self->scene, points, n_points, pen);
}

static MoatsMoment
end_of_growth(const MoatsRun *run)
{
  return moats_moment_at(run, run->iterations->len);
}

/* Plots the past in full colour and the future pale. */
static void
draw_progress(const Chart *self, const MoatsMoment *moment, double divisor, MoatsPen pen)
{
  MoatsMoment end = end_of_growth(moment->run);
  MoatsPen pale = pen;
  pale.colour = moats_theme_tint(self->scene->theme, pen.colour, 0.35);
  draw_line(self, &end, divisor, pale);
  draw_line(self, moment, divisor, pen);
  moats_scene_add_disc(self->scene, point_of_moment(self, moment, divisor), 1.7 * pen.width,
                       moats_fill(pen.colour));
}

/* Plots a dual that overpays arcs, with an arrow down to the lower bound that it gives. */
static void
draw_division(const Chart *self, const MoatsMoment *moment)
{
  const MoatsRun *run = moment->run;
  MoatsColour colour = moats_algorithm_colour(self->scene->theme, run->algorithm);
  MoatsPen pen = moats_stroke(colour, 1.2 * self->unit);
  draw_progress(self, moment, 1, pen);

  MoatsMoment end = end_of_growth(run);
  MoatsPoint dual = point_of_moment(self, &end, 1),
             bound = point_of_moment(self, &end, overload_of(run));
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

/* The legend gives a lower bound only once it is reached, lest it contradict the dual so far. */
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

static void
draw_legend(const Chart *self, double width, const MoatsMoment *const moments[2],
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

/* A comparison has two trees, and the chart shows the cost of the cheaper. */
static void
draw_cost(const Chart *self, const MoatsRun *run, const MoatsRun *other)
{
  const MoatsTheme *theme = self->scene->theme;
  int order = other->solved ? moats_number_compare(&other->cost, &run->cost) : 0;
  const MoatsNumber *cost = order < 0 ? &other->cost : &run->cost;
  MoatsPoint left = to_pixels(self, 0, moats_number_to_double(cost));
  moats_scene_add_segment(self->scene, left, (MoatsPoint){ self->plot.x1, left.y },
                          (MoatsPen){ theme->muted, 1.2 * self->unit, TRUE });
  g_autofree char *number = moats_text_of_number(run->instance, cost);
  g_autofree char *text = g_strdup_printf("%stree %s", order != 0 ? "cheaper " : "", number);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * self->unit, 0 }, left,
                       (MoatsPoint){ 0, 1.08 }, theme->muted);
}

static gboolean
overpays(const MoatsRun *run)
{
  return run->solved && !moats_run_overload_is(run, 1);
}

static MoatsPen
choose_pen(const Chart *self, const MoatsRun *run)
{
  gboolean dashed = moats_algorithm_info(run->algorithm)->is_baseline;
  return (MoatsPen){ moats_algorithm_colour(self->scene->theme, run->algorithm), 2.6 * self->unit,
                     dashed };
}

/* `featured` is whichever of the two moments has its dual written out. */
static void
draw_bounds(const Chart *self, MoatsBox box, const MoatsMoment *moment,
            const MoatsMoment *other_moment, const MoatsMoment *featured)
{
  const MoatsRun *run = moment->run, *other = other_moment->run;
  MoatsPen ours = choose_pen(self, run);
  MoatsPen theirs = choose_pen(self, other);
  draw_cost(self, run, other);
  draw_legend(self, box.x1 - self->plot.x0, (const MoatsMoment *const[]){ moment, other_moment },
              (MoatsPen[]){ ours, theirs });
  if (overpays(featured->run))
    draw_division(self, featured);
  if (other->solved)
    draw_progress(self, other_moment, overload_of(other), theirs);
  draw_progress(self, moment, overload_of(run), ours);
}

void
moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                      const MoatsRun *other)
{
  const MoatsRun *run = moment->run;
  if (run->iterations->len == 0)
    return;
  MoatsMoment other_moment = moats_moment_at(
      other, moats_matching_position(run, moment->step - 1.0 + moment->progress, other));
  const MoatsMoment *featured = overpays(other) ? &other_moment : moment;
  double highest =
      fmax(moats_number_to_double(&run->cost), moats_number_to_double(&featured->run->dual));
  double right = !overpays(featured->run)                  ? 5
                 : moats_run_overload_is(featured->run, 2) ? DIVISION_WIDTH + 5
                                                           : 2 * DIVISION_WIDTH + 5;
  MoatsBox plot = { box.x0 + 5 * unit, box.y0 + 20 * unit, box.x1 - right * unit,
                    box.y1 - 23 * unit };
  Chart chart = { scene, plot, unit, isnormal(highest) ? highest : 1,
                  MAX(run->iterations->len, other->iterations->len) };
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, to_pixels(&chart, 0, 0), to_pixels(&chart, chart.n_iterations, 0),
                          moats_stroke(moats_colour_fade(scene->theme->idle_arc, 0.5), unit));
  draw_bounds(&chart, box, moment, &other_moment, featured);
  if (!overpays(featured->run))
    return;
  g_autofree char *dual = moats_summarize_dual(featured);
  moats_scene_add_text(scene, dual, (MoatsFont){ FONT * unit, 0 },
                       (MoatsPoint){ box.x1 - 5 * unit, box.y0 }, (MoatsPoint){ 1, 0 },
                       moats_algorithm_colour(scene->theme, featured->run->algorithm));
}
