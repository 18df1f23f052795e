#include "scene/bound/standing.h"
#include "scene/glyphs.h"

#define LEGEND_FONT 14.0
#define KEY_WIDTH 34.0
#define KEY_GAP 8.0
#define ENTRY_GAP 24.0
#define MOST_KEYS 3

typedef struct {
  const char *words;
  gboolean in_tree;
  double share;
} Key;

/* Returns how many there are. */
static guint
list_keys(const MoatsBound *bound, MoatsOverlay overlay, Key keys[MOST_KEYS])
{
  guint n_keys = 0;
  keys[n_keys++] = (Key){ "the algorithm’s tree", TRUE, 0 };
  if (!moats_overlay_exists(bound, overlay))
    return n_keys;
  if (overlay == MOATS_OVERLAY_OPTIMUM) {
    keys[n_keys++] =
        (Key){ bound->proved_optimal ? "an optimal tree" : "the best tree so far", FALSE, 1 };
    keys[n_keys++] = (Key){ "both", TRUE, 1 };
    return n_keys;
  }
  keys[n_keys++] = (Key){ "the LP takes all", FALSE, 1 };
  if (moats_count_fractional_arcs(bound) > 0)
    keys[n_keys++] = (Key){ "the LP takes a fraction", FALSE, 0.45 };
  return n_keys;
}

static void
draw_key(MoatsScene *scene, Key key, MoatsOverlay overlay, MoatsPoint at, double unit)
{
  const MoatsTheme *theme = scene->theme;
  MoatsPoint from = { at.x + 4 * unit, at.y }, to = { at.x + (KEY_WIDTH - 4) * unit, at.y };
  if (key.share > 0)
    moats_scene_add_segment(
        scene, from, to,
        moats_stroke(moats_overlay_band_colour(theme, overlay), 14 * key.share * unit));
  MoatsCurve curve = moats_curve_bent(from, to, 0);
  moats_draw_arrow(scene, &curve,
                   key.in_tree ? moats_stroke(theme->ink, 2.8 * unit)
                               : moats_stroke(moats_overlay_colour(theme, overlay), 1.4 * unit),
                   9 * unit);
}

static double
measure_legend(const Key *keys, guint n_keys, double unit)
{
  double width = -ENTRY_GAP * unit;
  for (guint i = 0; i < n_keys; i++)
    width += (KEY_WIDTH + KEY_GAP + ENTRY_GAP) * unit +
             moats_measure_text(keys[i].words, (MoatsFont){ LEGEND_FONT * unit, 0 }).x;
  return width;
}

void
moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsBound *bound,
                        MoatsOverlay overlay)
{
  Key keys[MOST_KEYS];
  guint n_keys = list_keys(bound, overlay, keys);
  unit *= fmin(0.95 * moats_box_width(box) / measure_legend(keys, n_keys, unit), 1);
  MoatsPoint at = moats_box_centre(box);
  at.x -= measure_legend(keys, n_keys, unit) / 2;
  scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < n_keys; i++) {
    draw_key(scene, keys[i], overlay, at, unit);
    at.x += (KEY_WIDTH + KEY_GAP) * unit;
    MoatsBox words =
        moats_scene_add_text(scene, keys[i].words, (MoatsFont){ LEGEND_FONT * unit, 0 }, at,
                             MOATS_ANCHOR_LEFT, scene->theme->muted);
    at.x = words.x1 + ENTRY_GAP * unit;
  }
}
