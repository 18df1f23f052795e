#include "scene/panels/ratio-chart.h"

#include "engine/solve.h"
#include "model/number-text.h"
#include "narration/phrases.h"
#include "scene/panels/dual-chart.h"

#define FIRST_K MOATS_BAD_EXAMPLE_MIN_K
#define LAST_K MOATS_BAD_EXAMPLE_MAX_SHOWN_K
#define FONT 13.0
#define K_TICK 10

MoatsRatioCurves *
moats_ratio_curves_new(const MoatsRational *epsilon)
{
  MoatsRatioCurves *self = g_new0(MoatsRatioCurves, 1);
  for (guint k = FIRST_K; k <= LAST_K; k++) {
    g_autoptr(MoatsInstance) instance = moats_generate_bad_example(k, epsilon);
    for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++) {
      g_autoptr(MoatsRun) run = moats_run_new(instance, algorithm, NULL, NULL);
      self->ratios[algorithm][k] = moats_ratio_rounded_up(&run->cost, &run->lower_bound);
    }
  }
  return self;
}

typedef struct {
  MoatsScene *scene;
  MoatsBox plot;
  MoatsFont font;
  double unit, tick, highest;
} Chart;

static MoatsPoint
to_pixels(const Chart *self, double k, double ratio)
{
  return (MoatsPoint){ moats_mix(self->plot.x0, self->plot.x1, k / LAST_K),
                       moats_mix(self->plot.y1, self->plot.y0, ratio / self->highest) };
}

static void
draw_axes(const Chart *self)
{
  const MoatsTheme *theme = self->scene->theme;
  for (int i = 0; i * self->tick <= self->highest; i++) {
    MoatsPoint left = to_pixels(self, 0, i * self->tick);
    g_autofree char *number = moats_double_to_display(i * self->tick, 3);
    moats_scene_add_segment(self->scene, left, to_pixels(self, LAST_K, i * self->tick),
                            moats_stroke(moats_colour_fade(theme->idle_arc, 0.35), self->unit));
    moats_scene_add_text(self->scene, number, self->font,
                         (MoatsPoint){ left.x - 5 * self->unit, left.y }, MOATS_ANCHOR_RIGHT,
                         theme->muted);
  }
  for (guint k = K_TICK; k <= LAST_K; k += K_TICK) {
    g_autofree char *number = g_strdup_printf(k == K_TICK ? "k = %u" : "%u", k);
    moats_scene_add_text(self->scene, number, self->font, to_pixels(self, k, 0),
                         (MoatsPoint){ 0.5, -0.1 }, theme->muted);
  }
}

static void
draw_curve(const Chart *self, MoatsAlgorithm algorithm, const MoatsRational *ratios, guint k)
{
  MoatsColour colour = moats_algorithm_colour(self->scene->theme, algorithm);
  MoatsPoint points[LAST_K + 1];
  for (guint i = FIRST_K; i <= LAST_K; i++)
    points[i] = to_pixels(self, i, moats_rational_to_double(&ratios[i]));
  MoatsPen pen = { colour, 2.6 * self->unit, moats_algorithm_info(algorithm)->is_baseline };
  moats_scene_add_line(self->scene, points + FIRST_K, LAST_K + 1 - FIRST_K, pen);
  moats_scene_add_disc(self->scene, points[k], 4.5 * self->unit, moats_fill(colour));

  g_autofree char *number = moats_rational_to_display(&ratios[k]);
  g_autofree char *text =
      g_strdup_printf("%s ≤ %s", moats_algorithm_info(algorithm)->title, number);
  double line = (moats_algorithm_info(algorithm)->is_baseline ? 0 : 1.3) * self->font.size;
  MoatsBox label =
      moats_scene_add_text(self->scene, text, self->font,
                           (MoatsPoint){ self->plot.x0 + 28 * self->unit, self->plot.y0 + line },
                           MOATS_ANCHOR_TOP_LEFT, colour);
  double y = moats_box_centre(label).y;
  moats_scene_add_segment(self->scene, (MoatsPoint){ self->plot.x0 + 4 * self->unit, y },
                          (MoatsPoint){ label.x0 - 5 * self->unit, y }, pen);
}

void
moats_draw_ratio_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsRatioCurves *curves,
                       guint k)
{
  double highest = 1;
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    for (guint i = FIRST_K; i <= LAST_K; i++)
      highest = fmax(highest, moats_rational_to_double(&curves->ratios[algorithm][i]));
  double tick = highest > 6 ? 5 : 1;
  MoatsBox plot = { box.x0 + 26 * unit, box.y0 + 10 * unit, box.x1 - 12 * unit,
                    box.y1 - 21 * unit };
  Chart chart = { scene, plot, { FONT * unit, 0 }, unit, tick, ceil(highest / tick) * tick };
  scene->subject = MOATS_NO_SUBJECT;
  draw_axes(&chart);
  for (MoatsAlgorithm algorithm = 0; algorithm < MOATS_N_ALGORITHMS; algorithm++)
    draw_curve(&chart, algorithm, curves->ratios[algorithm], k);
}
