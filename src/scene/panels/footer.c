#include "scene/panels/footer.h"

#include "narration/summary.h"
#include "scene/panels/legend.h"
#include "scene/picture/glyphs.h"

#define RESULT_FONT 23.0

typedef enum {
  KEY_ROOT, /* the first three in the order of MoatsVertexKind */
  KEY_TERMINAL,
  KEY_STEINER,
  KEY_MOAT,
  KEY_EARLIER,
  KEY_BOUGHT,
  KEY_SINGLE, /* these four in the order of MoatsBucketKind */
  KEY_ANTENNA,
  KEY_EXPANSION,
  KEY_KILLER,
  KEY_WHY_EXPANSION,
  KEY_WHY_KILLER,
  KEY_UNTESTED,
  KEY_TESTED,
  KEY_ROUTE,
  KEY_CUT_OFF,
  KEY_KEPT,
  KEY_DELETED,
} Key;

static const MoatsLegendEntry legend[] = {
  { KEY_ROOT, "root", 15 },
  { KEY_TERMINAL, "terminal", 13 },
  { KEY_STEINER, "Steiner", 9 },
  { KEY_MOAT, "moat", 20 },
  { KEY_EARLIER, "earlier set", 20 },
  { KEY_BOUGHT, "bought", 26 },
  { KEY_SINGLE, "bucket", 17 },
  { KEY_ANTENNA, "antenna", 17 },
  { KEY_EXPANSION, "expansion", 17 },
  { KEY_KILLER, "killer", 17 },
  { KEY_WHY_EXPANSION, "why expansion", 26 },
  { KEY_WHY_KILLER, "why killer", 26 },
  { KEY_UNTESTED, "bought", 26 },
  { KEY_TESTED, "under test", 30 },
  { KEY_ROUTE, "other route", 30 },
  { KEY_CUT_OFF, "cut off", 22 },
  { KEY_KEPT, "kept", 26 },
  { KEY_DELETED, "deleted", 26 },
};

static guint32
key_range(Key first, Key last)
{
  return MOATS_KEY_BIT(last + 1) - MOATS_KEY_BIT(first);
}

static guint32
choose_keys(const MoatsMoment *moment)
{
  const MoatsRun *run = moment->run;
  if (!run->solved)
    return key_range(KEY_ROOT, KEY_STEINER) | (run->too_long ? 0 : MOATS_KEY_BIT(KEY_CUT_OFF));
  if (moment->phase == MOATS_PHASE_DELETE)
    return key_range(KEY_UNTESTED, KEY_DELETED);
  if (!moats_algorithm_info(run->algorithm)->has_two_buckets)
    return key_range(KEY_ROOT, KEY_SINGLE);
  /* The row has no space for both the vertices and the reasons. */
  if (moment->phase == MOATS_PHASE_GROWTH)
    return key_range(KEY_MOAT, KEY_BOUGHT) | key_range(KEY_ANTENNA, KEY_WHY_KILLER);
  return key_range(KEY_ROOT, KEY_BOUGHT) | key_range(KEY_ANTENNA, KEY_KILLER);
}

static void
draw_ring_glyph(MoatsScene *scene, MoatsPoint centre, double radius, gboolean active)
{
  const MoatsTheme *theme = scene->theme;
  moats_scene_add_disc(scene, centre, radius,
                       moats_fill(moats_theme_tint(theme, theme->hues[0], active ? 1 : 0.6)));
  moats_scene_add_disc(
      scene, centre, 0.85 * radius,
      moats_fill(moats_theme_tint(theme, theme->hues[0],
                                  active ? theme->core_tint : 0.66 * theme->rim_tint)));
}

static void
draw_arc_glyph(MoatsScene *scene, Key key, MoatsBox box, double unit)
{
  const MoatsTheme *theme = scene->theme;
  MoatsPen pen = moats_stroke(theme->ink, 2.6 * unit);
  if (key == KEY_TESTED || key == KEY_ROUTE) {
    moats_scene_add_box(
        scene, moats_box_grow(box, -2 * unit), INFINITY,
        moats_fill(moats_theme_tint(theme, key == KEY_ROUTE ? theme->route : theme->ink,
                                    key == KEY_ROUTE ? 0.55 : 0.33)));
    box = moats_box_grow(box, -5 * unit);
  }
  if (key == KEY_DELETED)
    pen = (MoatsPen){ theme->idle_arc, 1.4 * unit, TRUE };
  else if (key == KEY_WHY_EXPANSION || key == KEY_WHY_KILLER)
    pen.colour =
        theme->buckets[key == KEY_WHY_KILLER ? MOATS_BUCKET_KILLER : MOATS_BUCKET_EXPANSION];
  else if (key != KEY_BOUGHT && key != KEY_KEPT)
    pen = moats_stroke(moats_theme_tint(theme, theme->ink, 0.58), 2 * unit);
  moats_draw_arrow_glyph(scene, box, unit, pen);
}

static void
draw_glyph(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsPoint centre = moats_box_centre(box);
  double radius = moats_box_width(box) / 2;
  if (key <= KEY_STEINER) {
    moats_draw_vertex(scene, (MoatsVertexKind)key, centre, radius, 1);
  } else if (key == KEY_MOAT || key == KEY_EARLIER) {
    draw_ring_glyph(scene, centre, radius, key == KEY_MOAT);
  } else if (key >= KEY_SINGLE && key <= KEY_KILLER) {
    moats_draw_bucket_symbol(scene, centre, moats_box_height(box),
                             (MoatsBucketKind)(key - KEY_SINGLE));
  } else if (key == KEY_CUT_OFF) {
    moats_scene_add_disc(scene, centre, radius - unit,
                         moats_stroke(scene->theme->danger, 2 * unit));
    moats_draw_vertex(scene, MOATS_VERTEX_TERMINAL, centre, 0.42 * radius, 1);
  } else {
    draw_arc_glyph(scene, (Key)key, box, unit);
  }
}

static void
draw_result(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
            const MoatsBestKnown *best)
{
  g_autofree char *result = moats_summarize_result(run, best);
  MoatsFont font = { RESULT_FONT * unit, 0 };
  font.size *= fmin(0.88 * moats_box_width(box) / moats_measure_text(result, font).x, 1);
  const MoatsTheme *theme = scene->theme;
  MoatsBox plate =
      moats_box_around(moats_box_centre(box), moats_measure_text(result, font).x + 2 * font.size,
                       moats_box_height(box) - 4 * unit);
  moats_scene_add_box(scene, plate, INFINITY,
                      moats_fill(moats_theme_tint(theme, theme->accent, 0.13)));
  moats_scene_add_text(scene, result, font, moats_box_centre(box), MOATS_ANCHOR_CENTRE, theme->ink);
}

void
moats_draw_footer(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                  const MoatsBestKnown *best)
{
  scene->subject = MOATS_NO_SUBJECT;
  if (moment->phase == MOATS_PHASE_TREE)
    draw_result(scene, box, unit, moment->run, best);
  else
    moats_draw_legend(scene, box, unit, legend, G_N_ELEMENTS(legend), choose_keys(moment),
                      draw_glyph);
}
