#include "scene/dual-chart.h"

#include "scene/narration.h"
#include "scene/pace.h"

#define FONT 13.0
#define MOST_POINTS 200U

typedef struct {
  MoatsScene *scene;
  MoatsBox plot;
  double unit;
  double highest;
  double n_iterations; /* of the longer run */
} Chart;

const char *
moats_algorithm_title(MoatsAlgorithm algorithm)
{
  return algorithm == MOATS_ALGORITHM_BUCKETS ? "two buckets" : "standard";
}

MoatsColour
moats_algorithm_colour(const MoatsTheme *theme, MoatsAlgorithm algorithm)
{
  return algorithm == MOATS_ALGORITHM_BUCKETS ? theme->accent
                                              : theme->bucket_words[MOATS_BUCKET_SINGLE];
}

static MoatsPoint
place(const Chart *self, double iteration, double value)
{
  return (MoatsPoint){ moats_mix(self->plot.x0, self->plot.x1, iteration / self->n_iterations),
                       moats_mix(self->plot.y1, self->plot.y0, value / self->highest) };
}

static MoatsPoint
place_moment(const Chart *self, const MoatsMoment *moment)
{
  double n_iterations = moment->run->iterations->len;
  double done = fmin(moment->step - 1 + moment->raise, n_iterations);
  return place(self, moment->step > 0 ? done : 0, moats_moment_dual(moment));
}

/* Up to the moment. */
static void
draw_dual(const Chart *self, const MoatsMoment *until, MoatsPen pen)
{
  const MoatsRun *run = until->run;
  guint n_iterations = run->iterations->len, stride = n_iterations / MOST_POINTS + 1, n_points = 0;
  MoatsPoint points[MOST_POINTS + 2];
  for (guint step = 0; step < MIN(until->step, n_iterations); step += stride)
    points[n_points++] = place(self, step, moats_run_time(run, step)->rounded_dual);
  points[n_points++] = place_moment(self, until);
  moats_scene_add_line(self->scene, points, n_points, pen);
}

static void
draw_whole_dual(const Chart *self, const MoatsRun *run, MoatsPen pen)
{
  MoatsMoment end = moats_moment_at(run, run->iterations->len);
  draw_dual(self, &end, pen);
}

static char *
describe_dual(const MoatsRun *run)
{
  g_autofree char *number = moats_text_of_number(run->instance, &run->dual);
  return g_strdup_printf("%s %s", moats_algorithm_title(run->algorithm), number);
}

/* In one row under the plot, shrunk to fit. */
static void
draw_keys(const Chart *self, const MoatsRun *const runs[2], const MoatsPen pens[2])
{
  g_autofree char *first = describe_dual(runs[0]);
  g_autofree char *second = describe_dual(runs[1]);
  const char *texts[] = { first, second };
  MoatsFont font = { FONT * self->unit, 0 };
  double needed =
      moats_measure_text(first, font).x + moats_measure_text(second, font).x + 5.5 * font.size;
  font.size *= fmin(moats_box_width(self->plot) / needed, 1);

  MoatsPoint at = { self->plot.x0, self->plot.y1 + 13 * self->unit };
  for (int i = 0; i < 2; i++) {
    moats_scene_add_segment(self->scene, at, (MoatsPoint){ at.x + 1.5 * font.size, at.y }, pens[i]);
    at.x += 1.9 * font.size;
    MoatsColour colour = i == 0 ? self->scene->theme->ink : self->scene->theme->muted;
    at.x = moats_scene_add_text(self->scene, texts[i], font, at, MOATS_ANCHOR_LEFT, colour).x1 +
           font.size;
  }
}

static void
draw_cost(const Chart *self, const MoatsRun *run)
{
  const MoatsTheme *theme = self->scene->theme;
  double cost = moats_number_to_double(&run->cost);
  moats_scene_add_segment(self->scene, place(self, 0, cost), place(self, self->n_iterations, cost),
                          (MoatsPen){ theme->muted, 1.2 * self->unit, TRUE });
  g_autofree char *number = moats_text_of_number(run->instance, &run->cost);
  g_autofree char *text = g_strdup_printf("tree %s", number);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * self->unit, 0 }, place(self, 0, cost),
                       (MoatsPoint){ 0, 1.08 }, theme->muted);
}

static double
find_highest(const MoatsRun *run, const MoatsRun *other)
{
  double highest =
      fmax(moats_number_to_double(&run->cost),
           fmax(moats_number_to_double(&run->dual), moats_number_to_double(&other->dual)));
  return isnormal(highest) ? highest : 1;
}

static void
draw_progress(const Chart *self, const MoatsMoment *moment, MoatsPen pen)
{
  draw_dual(self, moment, pen);
  moats_scene_add_disc(self->scene, place_moment(self, moment), 4.5 * self->unit,
                       moats_fill(pen.colour));
}

static MoatsPen
pale(const Chart *self, MoatsPen pen)
{
  pen.colour = moats_theme_tint(self->scene->theme, pen.colour, 0.35);
  return pen;
}

void
moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                      const MoatsRun *other, MoatsChartMode mode)
{
  const MoatsRun *run = moment->run;
  const MoatsTheme *theme = scene->theme;
  if (run->iterations->len == 0)
    return;
  Chart chart = { scene,
                  { box.x0 + 5 * unit, box.y0 + 20 * unit, box.x1 - 5 * unit, box.y1 - 23 * unit },
                  unit,
                  find_highest(run, other),
                  MAX(run->iterations->len, other->iterations->len) };
  MoatsPen ours = moats_stroke(moats_algorithm_colour(theme, run->algorithm), 2.6 * unit);
  MoatsPen theirs = mode == MOATS_CHART_BOTH
                        ? moats_stroke(moats_algorithm_colour(theme, other->algorithm), ours.width)
                        : moats_stroke(theme->idle_arc, 1.8 * unit);
  if (mode == MOATS_CHART_BOTH)
    (run->algorithm == MOATS_ALGORITHM_STANDARD ? &ours : &theirs)->dashed = TRUE;
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, place(&chart, 0, 0), place(&chart, chart.n_iterations, 0),
                          moats_stroke(moats_colour_fade(theme->idle_arc, 0.5), unit));
  if (mode != MOATS_CHART_SO_FAR) {
    draw_cost(&chart, run);
    draw_whole_dual(&chart, other, mode == MOATS_CHART_BOTH ? pale(&chart, theirs) : theirs);
    draw_whole_dual(&chart, run, pale(&chart, ours));
    draw_keys(&chart, (const MoatsRun *const[]){ run, other }, (MoatsPen[]){ ours, theirs });
  }
  if (mode == MOATS_CHART_BOTH) {
    MoatsMoment alike = moats_moment_at(
        other, moats_like_position(run, moment->step - 1.0 + moment->progress, other));
    draw_progress(&chart, &alike, theirs);
  } else if (moment->phase <= MOATS_PHASE_GROWTH) {
    g_autofree char *tally = moats_narrate_tally(moment);
    moats_scene_add_text(scene, tally, (MoatsFont){ FONT * unit, 0 },
                         (MoatsPoint){ chart.plot.x1, box.y0 }, (MoatsPoint){ 1, 0 }, ours.colour);
  }
  draw_progress(&chart, moment, ours);
}
