#include "scene/legend.h"

#include "scene/glyphs.h"

#define FONT 14.0
#define SIGN_HEIGHT 20.0
#define SIGN_GAP 6.0
#define ENTRY_GAP 20.0

static double
measure(const MoatsLegendEntry *entries, guint n_entries, double unit)
{
  double width = -ENTRY_GAP * unit;
  for (guint i = 0; i < n_entries; i++)
    width += (entries[i].width + SIGN_GAP + ENTRY_GAP) * unit +
             moats_measure_text(entries[i].word, (MoatsFont){ FONT * unit, 0 }).x;
  return width;
}

void
moats_draw_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *entries,
                  guint n_entries, MoatsSignFunc draw_sign)
{
  scene->subject = MOATS_NO_SUBJECT;
  unit *= fmin(0.95 * moats_box_width(box) / measure(entries, n_entries, unit), 1);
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

void
moats_draw_arrow_sign(MoatsScene *scene, MoatsBox box, double unit, MoatsPen pen)
{
  double y = moats_box_centre(box).y;
  MoatsCurve curve = moats_curve_bent((MoatsPoint){ box.x0, y }, (MoatsPoint){ box.x1, y }, 0);
  moats_draw_arrow(scene, &curve, pen, 9 * unit);
}
