#include "scene/panels/legend.h"

#include "scene/picture/glyphs.h"

#define FONT 14.0
#define SIGN_HEIGHT 20.0
#define SIGN_GAP 6.0
#define ENTRY_GAP 20.0
#define ROW_HEIGHT 21.0
#define MOST_SHRINKING 0.75

static double
measure(const MoatsLegendEntry *entries, guint n_entries, double unit)
{
  double width = -ENTRY_GAP * unit;
  for (guint i = 0; i < n_entries; i++)
    width += (entries[i].width + SIGN_GAP + ENTRY_GAP) * unit +
             moats_measure_text(entries[i].word, (MoatsFont){ FONT * unit, 0 }).x;
  return width;
}

static double
fit(MoatsBox box, double unit, const MoatsLegendEntry *entries, guint n_entries)
{
  return unit * fmin(0.95 * moats_box_width(box) / measure(entries, n_entries, unit), 1);
}

static void
draw_row(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *entries,
         guint n_entries, MoatsSignFunc draw_sign)
{
  MoatsPoint at = moats_box_centre(box);
  at.x -= measure(entries, n_entries, unit) / 2;
  for (guint i = 0; i < n_entries; i++) {
    double width = entries[i].width * unit;
    draw_sign(scene, entries[i].key,
              moats_box_around((MoatsPoint){ at.x + width / 2, at.y }, width, SIGN_HEIGHT * unit),
              unit);
    at.x += width + SIGN_GAP * unit;
    MoatsBox word = moats_scene_add_text(scene, entries[i].word, (MoatsFont){ FONT * unit, 0 }, at,
                                         MOATS_ANCHOR_LEFT, scene->theme->muted);
    at.x = word.x1 + ENTRY_GAP * unit;
  }
}

/* On a screen, where text may be large by choice, it takes two rows before it gets much smaller. */
void
moats_draw_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *entries,
                  guint n_entries, MoatsSignFunc draw_sign)
{
  scene->subject = MOATS_NO_SUBJECT;
  double whole = fit(box, unit, entries, n_entries);
  if (!scene->for_screen || whole >= MOST_SHRINKING * unit || n_entries < 2) {
    draw_row(scene, box, whole, entries, n_entries, draw_sign);
    return;
  }
  guint half = n_entries / 2;
  MoatsBox upper = box, lower = box;
  upper.y1 = lower.y0 = moats_box_centre(box).y;
  unit = fmin(unit, moats_box_height(upper) / ROW_HEIGHT);
  unit = fmin(fit(box, unit, entries, half), fit(box, unit, entries + half, n_entries - half));
  draw_row(scene, upper, unit, entries, half, draw_sign);
  draw_row(scene, lower, unit, entries + half, n_entries - half, draw_sign);
}

void
moats_draw_arrow_sign(MoatsScene *scene, MoatsBox box, double unit, MoatsPen pen)
{
  double y = moats_box_centre(box).y;
  MoatsCurve curve = moats_curve_bent((MoatsPoint){ box.x0, y }, (MoatsPoint){ box.x1, y }, 0);
  moats_draw_arrow(scene, &curve, pen, 9 * unit);
}
