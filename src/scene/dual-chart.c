#include "scene/dual-chart.h"

#include "scene/text.h"

#define FONT 13.0
#define MOST_POINTS 200U

typedef struct {
  MoatsScene *scene;
  MoatsBox plot;
  double unit;
  double highest;
} Chart;

const char *
moats_algorithm_title(MoatsAlgorithm algorithm)
{
  return algorithm == MOATS_ALGORITHM_BUCKETS ? "two buckets" : "standard";
}

static MoatsPoint
place(const Chart *self, double share_of_growth, double value)
{
  return (MoatsPoint){ moats_mix(self->plot.x0, self->plot.x1, share_of_growth),
                       moats_mix(self->plot.y1, self->plot.y0, value / self->highest) };
}

static MoatsPoint
place_moment(const Chart *self, const MoatsMoment *moment)
{
  double n_iterations = moment->run->iterations->len;
  double done = fmin(moment->step - 1 + moment->raise, n_iterations);
  return place(self, moment->step > 0 ? done / n_iterations : 0, moats_moment_dual(moment));
}

/* Up to the moment. */
static void
draw_dual(const Chart *self, const MoatsMoment *until, MoatsPen pen)
{
  const MoatsRun *run = until->run;
  guint n_iterations = run->iterations->len, stride = n_iterations / MOST_POINTS + 1, n_points = 0;
  MoatsPoint points[MOST_POINTS + 2];
  for (guint step = 0; step < MIN(until->step, n_iterations); step += stride)
    points[n_points++] =
        place(self, (double)step / n_iterations, moats_run_time(run, step)->rounded_dual);
  points[n_points++] = place_moment(self, until);
  moats_scene_add_line(self->scene, points, n_points, pen);
}

static void
draw_whole_dual(const Chart *self, const MoatsRun *run, MoatsPen pen)
{
  MoatsMoment end = moats_moment_at(run, run->iterations->len);
  draw_dual(self, &end, pen);
}

static void
draw_key(const Chart *self, int row, MoatsPen pen, const char *name, const MoatsRun *run,
         const MoatsNumber *value)
{
  double unit = self->unit, y = self->plot.y0 + (13 + 17 * row) * unit;
  g_autofree char *number = moats_text_of_number(run->instance, value);
  g_autofree char *text = g_strdup_printf("%s %s", name, number);
  moats_scene_add_segment(self->scene, (MoatsPoint){ self->plot.x0, y },
                          (MoatsPoint){ self->plot.x0 + 14 * unit, y }, pen);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * unit, 0 },
                       (MoatsPoint){ self->plot.x0 + 20 * unit, y }, MOATS_ANCHOR_LEFT,
                       row == 0 ? self->scene->theme->ink : self->scene->theme->muted);
}

static void
draw_cost(const Chart *self, const MoatsRun *run)
{
  const MoatsTheme *theme = self->scene->theme;
  double cost = moats_number_to_double(&run->cost);
  moats_scene_add_segment(self->scene, place(self, 0, cost), place(self, 1, cost),
                          (MoatsPen){ theme->muted, 1.2 * self->unit, TRUE });
  g_autofree char *number = moats_text_of_number(run->instance, &run->cost);
  g_autofree char *text = g_strdup_printf("the tree costs %s", number);
  moats_scene_add_text(self->scene, text, (MoatsFont){ FONT * self->unit, 0 },
                       (MoatsPoint){ self->plot.x0, self->plot.y0 - self->unit },
                       (MoatsPoint){ 0, 1 }, theme->muted);
}

void
moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                      const MoatsRun *other)
{
  const MoatsRun *run = moment->run;
  const MoatsTheme *theme = scene->theme;
  double highest =
      fmax(moats_number_to_double(&run->cost),
           fmax(moats_number_to_double(&run->dual), moats_number_to_double(&other->dual)));
  if (run->iterations->len == 0)
    return;
  Chart chart = { scene,
                  { box.x0 + 5 * unit, box.y0 + 20 * unit, box.x1 - 5 * unit, box.y1 - 6 * unit },
                  unit,
                  isnormal(highest) ? highest : 1 };
  MoatsPen ours = moats_stroke(theme->accent, 2.6 * unit),
           theirs = moats_stroke(theme->idle_arc, 1.8 * unit);

  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_segment(scene, place(&chart, 0, 0), place(&chart, 1, 0),
                          moats_stroke(moats_colour_fade(theme->idle_arc, 0.5), unit));
  draw_cost(&chart, run);
  draw_whole_dual(&chart, other, theirs);
  draw_whole_dual(&chart, run,
                  moats_stroke(moats_theme_tint(theme, theme->accent, 0.35), ours.width));
  draw_dual(&chart, moment, ours);
  moats_scene_add_disc(scene, place_moment(&chart, moment), 4.5 * unit, moats_fill(theme->accent));
  draw_key(&chart, 0, ours, moats_algorithm_title(run->algorithm), run, &run->dual);
  draw_key(&chart, 1, theirs, moats_algorithm_title(other->algorithm), other, &other->dual);
}
