#include "scene/panels/legend.h"

#include "scene/picture/glyphs.h"

#define FONT 14.0
#define GLYPH_HEIGHT 20.0
#define GLYPH_GAP 6.0
#define ENTRY_GAP 20.0
#define ROW_HEIGHT 21.0
#define MOST_SHRINKING 0.75

static double
measure_row(const MoatsLegendEntry *entries, guint n_entries, double unit)
{
  double width = -ENTRY_GAP * unit;
  for (guint i = 0; i < n_entries; i++)
    width += (entries[i].width + GLYPH_GAP + ENTRY_GAP) * unit +
             moats_measure_text(entries[i].label, (MoatsFont){ FONT * unit, 0 }).x;
  return width;
}

static double
fit_unit(MoatsBox box, double unit, const MoatsLegendEntry *entries, guint n_entries)
{
  return unit * fmin(0.95 * moats_box_width(box) / measure_row(entries, n_entries, unit), 1);
}

static void
draw_row(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *entries,
         guint n_entries, MoatsGlyphFunc draw_glyph)
{
  MoatsPoint at = moats_box_centre(box);
  at.x -= measure_row(entries, n_entries, unit) / 2;
  for (guint i = 0; i < n_entries; i++) {
    double width = entries[i].width * unit;
    draw_glyph(scene, entries[i].key,
               moats_box_around((MoatsPoint){ at.x + width / 2, at.y }, width, GLYPH_HEIGHT * unit),
               unit);
    at.x += width + GLYPH_GAP * unit;
    MoatsBox label = moats_scene_add_text(scene, entries[i].label, (MoatsFont){ FONT * unit, 0 },
                                          at, MOATS_ANCHOR_LEFT, scene->theme->muted);
    at.x = label.x1 + ENTRY_GAP * unit;
  }
}

/* On a screen the user may have chosen large text, so a legend wraps before it shrinks much. */
void
moats_draw_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsLegendEntry *table,
                  guint table_length, guint32 shown, MoatsGlyphFunc draw_glyph)
{
  MoatsLegendEntry entries[MOATS_LEGEND_MOST_KEYS];
  guint n_entries = 0;
  for (guint i = 0; i < table_length; i++)
    if (shown & MOATS_KEY_BIT(table[i].key))
      entries[n_entries++] = table[i];
  scene->subject = MOATS_NO_SUBJECT;
  double one_row_unit = fit_unit(box, unit, entries, n_entries);
  if (!scene->for_screen || one_row_unit >= MOST_SHRINKING * unit || n_entries < 2) {
    draw_row(scene, box, one_row_unit, entries, n_entries, draw_glyph);
    return;
  }
  guint half = n_entries / 2;
  MoatsBox upper = box, lower = box;
  upper.y1 = lower.y0 = moats_box_centre(box).y;
  unit = fmin(unit, moats_box_height(upper) / ROW_HEIGHT);
  unit = fmin(fit_unit(box, unit, entries, half),
              fit_unit(box, unit, entries + half, n_entries - half));
  draw_row(scene, upper, unit, entries, half, draw_glyph);
  draw_row(scene, lower, unit, entries + half, n_entries - half, draw_glyph);
}

void
moats_draw_arrow_glyph(MoatsScene *scene, MoatsBox box, double unit, MoatsPen pen)
{
  double y = moats_box_centre(box).y;
  MoatsCurve curve = moats_curve_bent((MoatsPoint){ box.x0, y }, (MoatsPoint){ box.x1, y }, 0);
  moats_draw_arrow(scene, &curve, pen, 9 * unit);
}
