#include "scene/proof/gauges.h"

#include "model/number-text.h"

#define MOST_GAUGES 4
#define GAUGE_FONT 14.5
#define BAR_HEIGHT 9.0
#define NO_BUCKET MOATS_N_BUCKET_KINDS

typedef struct {
  const char *name, *formula;
  guint count, bound;
  guint kind; /* a MoatsBucketKind, or NO_BUCKET */
  gboolean relevant;
} Gauge;

static guint
list_gauges(const MoatsProofDiagrams *diagrams, MoatsProofStage stage, Gauge *gauges)
{
  const MoatsProof *proof = diagrams->proof;
  const MoatsCounts *counts = &proof->counts;
  gboolean overall = stage == MOATS_STAGE_PAID || stage > MOATS_STAGE_MINOR;
  guint n = 0, m = counts->moats;
  if (stage == MOATS_STAGE_MINOR) {
    guint n_vertices = proof->minor_vertices->len;
    gauges[n++] = (Gauge){ "vertices of G′", "4m", n_vertices, MOATS_MINOR_VERTEX_BOUND * m,
                           NO_BUCKET,        TRUE };
    gauges[n++] = (Gauge){ "edges of G′",  "2 · vertices", proof->minor_edges->len,
                           2 * n_vertices, NO_BUCKET,      TRUE };
  } else if (!moats_algorithm_info(proof->run->algorithm)->has_two_buckets) {
    gauges[n++] =
        (Gauge){ "tree arcs being paid", "4m", counts->single, MOATS_MINOR_VERTEX_BOUND * m,
                 MOATS_BUCKET_SINGLE,    TRUE };
  } else {
    gauges[n++] = (Gauge){ "antenna pairs",      "m",    counts->antenna, MOATS_ANTENNA_BOUND * m,
                           MOATS_BUCKET_ANTENNA, overall };
    gauges[n++] = (Gauge){ "killer arcs",       "m",
                           counts->killer,      MOATS_KILLER_BOUND * m,
                           MOATS_BUCKET_KILLER, overall || stage == MOATS_STAGE_CHARGES };
    gauges[n++] = (Gauge){ "expansion arcs",       "2m",
                           counts->expansion,      MOATS_EXPANSION_BOUND * m,
                           MOATS_BUCKET_EXPANSION, stage != MOATS_STAGE_CHARGES };
  }
  gauges[n++] =
      (Gauge){ "all (moat, arc) pairs", "10m",     counts->pairs,
               MOATS_PAIR_BOUND * m,    NO_BUCKET, overall || stage == MOATS_STAGE_MINOR };
  return n;
}

static char *
describe_gauge(const Gauge *gauge)
{
  g_autofree char *count = moats_count_to_display(gauge->count);
  g_autofree char *bound = moats_count_to_display(gauge->bound);
  return g_strdup_printf("%s %s %s = %s", count, gauge->count <= gauge->bound ? "≤" : ">",
                         gauge->formula, bound);
}

/* The track is as long as the bound, unless the count exceeds it. */
static void
draw_gauge(MoatsScene *scene, MoatsBox box, double unit, const Gauge *gauge)
{
  const MoatsTheme *theme = scene->theme;
  gboolean over = gauge->count > gauge->bound;
  MoatsColour bar = gauge->kind == NO_BUCKET ? theme->accent : theme->buckets[gauge->kind];
  MoatsColour words = gauge->relevant ? theme->ink : moats_theme_tint(theme, theme->muted, 0.8);
  g_autofree char *comparison = describe_gauge(gauge);
  g_autofree char *text =
      moats_text_new(gauge->relevant ? MOATS_TEXT_STRONG : MOATS_TEXT_PROSE, comparison);
  MoatsFont font = { GAUGE_FONT * unit, 0 };
  font.size *= fmin(moats_box_width(box) / (moats_measure_text(gauge->name, font).x + font.size +
                                            moats_measure_text(text, font).x),
                    1);
  double y = box.y0 + 12 * unit;
  moats_scene_add_text(scene, gauge->name, font, (MoatsPoint){ box.x0, y }, MOATS_ANCHOR_LEFT,
                       words);
  moats_scene_add_text(scene, text, font, (MoatsPoint){ box.x1, y }, MOATS_ANCHOR_RIGHT,
                       over ? theme->danger : words);

  double most = MAX(MAX(gauge->count, gauge->bound), 1);
  MoatsBox track = { box.x0, y + 12 * unit, box.x1, y + (12 + BAR_HEIGHT) * unit }, filled = track;
  moats_scene_add_box(scene, track, 3 * unit,
                      moats_fill(moats_theme_tint(theme, theme->ink, 0.12)));
  filled.x1 = moats_mix(box.x0, box.x1, gauge->count / most);
  moats_scene_add_box(
      scene, filled, 3 * unit,
      moats_fill(over ? theme->danger : moats_theme_tint(theme, bar, gauge->relevant ? 1 : 0.4)));
  double mark = moats_mix(box.x0, box.x1, gauge->bound / most);
  moats_scene_add_segment(scene, (MoatsPoint){ mark, track.y0 - unit },
                          (MoatsPoint){ mark, track.y1 + 2.5 * unit },
                          moats_stroke(words, 2 * unit));
}

void
moats_draw_gauges(MoatsScene *scene, MoatsBox box, double unit, const MoatsProofDiagrams *diagrams,
                  MoatsProofStage stage)
{
  Gauge gauges[MOST_GAUGES];
  guint n_gauges = list_gauges(diagrams, stage, gauges);
  double pitch = moats_box_height(box) / MOST_GAUGES;
  scene->subject = MOATS_NO_SUBJECT;
  for (guint i = 0; i < n_gauges; i++)
    draw_gauge(scene,
               (MoatsBox){ box.x0 + 5 * unit, box.y0 + i * pitch, box.x1 - 5 * unit, box.y1 }, unit,
               &gauges[i]);
}

char *
moats_describe_gauges(const MoatsProofDiagrams *diagrams, MoatsProofStage stage)
{
  Gauge gauges[MOST_GAUGES];
  guint n_gauges = list_gauges(diagrams, stage, gauges);
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < n_gauges; i++) {
    g_autofree char *comparison = describe_gauge(&gauges[i]);
    g_string_append_printf(text, "%s%s: %s", i > 0 ? "; " : "", gauges[i].name, comparison);
  }
  return g_string_free(text, FALSE);
}
