#include "scene/proof/pair-chart.h"

#include "model/number-text.h"

#define FONT 13.0

static MoatsBox
find_plot(MoatsBox box, double unit)
{
  return (MoatsBox){ box.x0 + 5 * unit, box.y0 + 21 * unit, box.x1 - 5 * unit, box.y1 - 8 * unit };
}

/* In a long run a bar stands for several iterations, and shows the highest of them. */
static void
draw_bars(MoatsScene *scene, MoatsBox plot, double unit, const MoatsProofDiagrams *diagrams)
{
  guint64 n_iterations = diagrams->counts->len,
          n_bars = CLAMP((guint)(moats_box_width(plot) / (2 * unit)), 1, n_iterations);
  double alpha = moats_rational_to_double(&diagrams->alpha),
         pitch = moats_box_width(plot) / (double)n_bars;
  for (guint bar = 0; bar < n_bars; bar++) {
    guint first = (guint)(bar * n_iterations / n_bars) + 1,
          last = (guint)((bar + 1) * n_iterations / n_bars);
    double highest = 0, left = plot.x0 + bar * pitch;
    for (guint i = first; i <= last; i++) {
      const MoatsCounts *counts = &g_array_index(diagrams->counts, MoatsCounts, i - 1);
      highest = fmax(highest, (double)counts->pairs / counts->moats);
    }
    gboolean now = first <= diagrams->proof->iteration && diagrams->proof->iteration <= last;
    MoatsBox box = { left, moats_mix(plot.y1 - unit, plot.y0, highest / alpha),
                     left + pitch * (pitch > 4 * unit ? 0.84 : 1), plot.y1 };
    moats_scene_add_box(
        scene, box, 0,
        moats_fill(moats_theme_tint(scene->theme, scene->theme->accent, now ? 1 : 0.36)));
    if (now)
      moats_scene_add_disc(scene, (MoatsPoint){ moats_box_centre(box).x, plot.y1 + 4.5 * unit },
                           3 * unit, moats_fill(scene->theme->ink));
  }
}

void
moats_draw_pair_chart(MoatsScene *scene, MoatsBox box, double unit,
                      const MoatsProofDiagrams *diagrams)
{
  const MoatsTheme *theme = scene->theme;
  MoatsBox plot = find_plot(box, unit);
  scene->subject = MOATS_NO_SUBJECT;
  draw_bars(scene, plot, unit, diagrams);
  moats_scene_add_segment(scene, (MoatsPoint){ plot.x0, plot.y0 }, (MoatsPoint){ plot.x1, plot.y0 },
                          (MoatsPen){ theme->muted, 1.2 * unit, TRUE });

  g_autofree char *alpha = moats_rational_to_display(&diagrams->alpha);
  MoatsRational pairs =
      moats_rational_small(diagrams->proof->counts.pairs, diagrams->proof->counts.moats);
  g_autofree char *value = moats_rational_to_display(&pairs);
  g_autofree char *peak =
      g_strdup_printf("at most α %s%s", g_str_has_prefix(alpha, "≈") ? "" : "= ", alpha);
  g_autofree char *now = g_strdup_printf("now %s", value);
  MoatsFont font = { FONT * unit, 0 };
  moats_scene_add_text(scene, peak, font, (MoatsPoint){ plot.x0, plot.y0 }, (MoatsPoint){ 0, 1.1 },
                       theme->ink);
  moats_scene_add_text(scene, now, font, (MoatsPoint){ plot.x1, plot.y0 }, (MoatsPoint){ 1, 1.1 },
                       theme->accent);
}

guint
moats_pair_chart_pick(MoatsBox box, double unit, const MoatsProofDiagrams *diagrams, double x)
{
  MoatsBox plot = find_plot(box, unit);
  double share = fmax(x - plot.x0, 0) / moats_box_width(plot);
  return moats_proof_iteration_at(diagrams->drawable->run, share * diagrams->counts->len);
}
