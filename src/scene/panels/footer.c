#include "scene/panels/footer.h"

#include "narration/tally.h"
#include "scene/panels/legend.h"
#include "scene/picture/glyphs.h"

#define RESULT_FONT 23.0

typedef enum {
  KEY_ROOT,
  KEY_TERMINAL,
  KEY_STEINER,
  KEY_MOAT,
  KEY_BOUGHT,
  KEY_BUCKET, /* plus a MoatsBucketKind */
  KEY_UNTESTED = KEY_BUCKET + MOATS_N_BUCKET_KINDS,
  KEY_TESTED,
  KEY_ROUTE,
  KEY_CUT_OFF,
  KEY_KEPT,
  KEY_DELETED,
  KEY_END,
} Key;

static const struct {
  const char *word;
  double width;
} keys[] = {
  { "root", 15 },    { "terminal", 13 }, { "Steiner", 9 },     { "moat: core, rim", 44 },
  { "bought", 26 },  { "bucket", 17 },   { "antenna", 17 },    { "expansion", 17 },
  { "killer", 17 },  { "bought", 26 },   { "under test", 30 }, { "other route", 30 },
  { "cut off", 22 }, { "kept", 26 },     { "deleted", 26 },
};

static const Key *
keys_for(const MoatsMoment *moment)
{
  static const Key too_long[] = { KEY_ROOT, KEY_TERMINAL, KEY_STEINER, KEY_END };
  static const Key infeasible[] = { KEY_ROOT, KEY_TERMINAL, KEY_STEINER, KEY_CUT_OFF, KEY_END };
  static const Key deleting[] = { KEY_UNTESTED, KEY_TESTED,  KEY_ROUTE, KEY_CUT_OFF,
                                  KEY_KEPT,     KEY_DELETED, KEY_END };
  static const Key standard[] = { KEY_ROOT,   KEY_TERMINAL, KEY_STEINER, KEY_MOAT,
                                  KEY_BOUGHT, KEY_BUCKET,   KEY_END };
  static const Key buckets[] = { KEY_ROOT,
                                 KEY_TERMINAL,
                                 KEY_STEINER,
                                 KEY_MOAT,
                                 KEY_BOUGHT,
                                 KEY_BUCKET + MOATS_BUCKET_ANTENNA,
                                 KEY_BUCKET + MOATS_BUCKET_EXPANSION,
                                 KEY_BUCKET + MOATS_BUCKET_KILLER,
                                 KEY_END };
  if (!moment->run->solved)
    return moment->run->too_long ? too_long : infeasible;
  if (moment->phase == MOATS_PHASE_DELETE)
    return deleting;
  return !moats_algorithm_info(moment->run->algorithm)->has_two_buckets ? standard : buckets;
}

static void
draw_moat_key(MoatsScene *scene, MoatsBox box, double unit)
{
  const MoatsTheme *theme = scene->theme;
  moats_scene_add_box(scene, box, INFINITY, moats_fill(theme->hues[0]));
  moats_scene_add_box(scene, moats_box_grow(box, -1.3 * unit), INFINITY,
                      moats_fill(moats_theme_tint(theme, theme->hues[0], theme->rim_tint)));
  double radius = moats_box_height(box) / 2;
  moats_scene_add_disc(scene, (MoatsPoint){ box.x0 + radius, box.y0 + radius }, radius - 3.5 * unit,
                       moats_fill(moats_theme_tint(theme, theme->hues[0], theme->core_tint)));
}

static void
draw_arc_key(MoatsScene *scene, Key key, MoatsBox box, double unit)
{
  const MoatsTheme *theme = scene->theme;
  MoatsPen pen = moats_stroke(theme->ink, 2.6 * unit);
  if (key == KEY_TESTED || key == KEY_ROUTE) {
    moats_scene_add_box(scene, moats_box_grow(box, -2 * unit), INFINITY,
                        moats_fill(moats_theme_tint(
                            theme, key == KEY_ROUTE ? theme->accent : theme->notice, 0.42)));
    box = moats_box_grow(box, -5 * unit);
  }
  if (key == KEY_DELETED)
    pen = (MoatsPen){ theme->idle_arc, 1.4 * unit, TRUE };
  else if (key != KEY_BOUGHT && key != KEY_KEPT)
    pen = moats_stroke(moats_theme_tint(theme, theme->ink, 0.58), 2 * unit);
  moats_draw_arrow_sign(scene, box, unit, pen);
}

static void
draw_key(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsPoint centre = moats_box_centre(box);
  double radius = moats_box_width(box) / 2;
  if (key <= KEY_STEINER) {
    moats_draw_vertex(scene, (MoatsVertexKind)key, centre, radius, 1);
  } else if (key == KEY_MOAT) {
    draw_moat_key(scene, box, unit);
  } else if (key >= KEY_BUCKET && key < KEY_UNTESTED) {
    moats_draw_bucket(scene, centre, moats_box_height(box),
                      (MoatsBucketLook){ (MoatsBucketKind)(key - KEY_BUCKET), 0.85, 1 });
  } else if (key == KEY_CUT_OFF) {
    moats_scene_add_disc(scene, centre, radius - unit,
                         moats_stroke(scene->theme->danger, 2 * unit));
    moats_draw_vertex(scene, MOATS_VERTEX_TERMINAL, centre, 0.42 * radius, 1);
  } else {
    draw_arc_key(scene, (Key)key, box, unit);
  }
}

static void
draw_legend(MoatsScene *scene, MoatsBox box, double unit, const Key *legend)
{
  MoatsLegendEntry entries[KEY_END];
  guint n_entries = 0;
  for (const Key *key = legend; *key != KEY_END; key++)
    entries[n_entries++] = (MoatsLegendEntry){ (int)*key, keys[*key].word, keys[*key].width };
  moats_draw_legend(scene, box, unit, entries, n_entries, draw_key);
}

static void
draw_result(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
            const MoatsBestKnown *best)
{
  g_autofree char *result = moats_tally_result(run, best);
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
    draw_legend(scene, box, unit, keys_for(moment));
}
