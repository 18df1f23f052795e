#include "scene/bound/bound-legend.h"

#include "scene/panels/legend.h"

#define GLYPH_WIDTH 34.0
#define BAND_WIDTH 14.0
#define FRACTION 0.45

typedef enum {
  KEY_TREE,
  KEY_OPTIMAL_TREE,
  KEY_BEST_TREE,
  KEY_BOTH,
  KEY_WHOLE,
  KEY_FRACTION,
  KEY_OPPOSITE,
} Key;

static const MoatsLegendEntry legend[] = {
  { KEY_TREE, "the algorithm’s tree", GLYPH_WIDTH },
  { KEY_OPTIMAL_TREE, "an optimal tree", GLYPH_WIDTH },
  { KEY_BEST_TREE, "the best tree so far", GLYPH_WIDTH },
  { KEY_BOTH, "both", GLYPH_WIDTH },
  { KEY_WHOLE, "the LP takes all", GLYPH_WIDTH },
  { KEY_FRACTION, "the LP takes a fraction", GLYPH_WIDTH },
  { KEY_OPPOSITE, "opposite directions", GLYPH_WIDTH },
};

static void
draw_glyph(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsOverlay overlay = key >= KEY_WHOLE ? MOATS_OVERLAY_FRACTIONAL : MOATS_OVERLAY_OPTIMUM;
  MoatsOverlayColours colours = moats_overlay_colours(scene->theme, overlay, key == KEY_OPPOSITE);
  MoatsPen line = moats_stroke(colours.line, 1.4 * unit);
  box = moats_box_grow(box, -4 * unit);
  double y = moats_box_centre(box).y, share = key == KEY_FRACTION ? FRACTION : 1;
  if (key != KEY_TREE)
    moats_scene_add_segment(scene, (MoatsPoint){ box.x0, y }, (MoatsPoint){ box.x1, y },
                            moats_stroke(colours.band, share * BAND_WIDTH * unit));
  if (key == KEY_OPPOSITE) {
    moats_draw_arrow_glyph(scene, (MoatsBox){ box.x1, box.y0, box.x0, box.y1 }, unit, line);
    box.x0 += 9 * unit;
  }
  gboolean in_tree = key == KEY_TREE || key == KEY_BOTH || key == KEY_OPPOSITE;
  moats_draw_arrow_glyph(scene, box, unit,
                         in_tree ? moats_stroke(scene->theme->ink, 2.8 * unit) : line);
}

static gboolean
has_opposite_arcs(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay)
{
  g_autofree double *shares = moats_overlay_list_shares(run, bound, overlay);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    if (shares[arc] > 0 && moats_run_has_opposite(run, arc))
      return TRUE;
  return FALSE;
}

void
moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                        const MoatsBound *bound, MoatsOverlay overlay)
{
  gboolean exists = moats_overlay_exists(bound, overlay);
  guint32 shown = MOATS_KEY_BIT(KEY_TREE);
  if (exists && overlay == MOATS_OVERLAY_OPTIMUM)
    shown |= MOATS_KEY_BIT(bound->proved_optimal ? KEY_OPTIMAL_TREE : KEY_BEST_TREE) |
             MOATS_KEY_BIT(KEY_BOTH);
  else if (exists)
    shown |= MOATS_KEY_BIT(KEY_WHOLE) |
             (moats_count_fractional_arcs(bound) > 0 ? MOATS_KEY_BIT(KEY_FRACTION) : 0);
  if (has_opposite_arcs(run, bound, overlay))
    shown |= MOATS_KEY_BIT(KEY_OPPOSITE);
  moats_draw_legend(scene, box, unit, legend, G_N_ELEMENTS(legend), shown, draw_glyph);
}
