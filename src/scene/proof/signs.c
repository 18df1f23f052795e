#include "scene/proof/signs.h"

#include "scene/panels/legend.h"
#include "scene/picture/glyphs.h"

#define FAINT 0.25

static void
draw_tile(MoatsScene *scene, MoatsBox box, MoatsColour rim, MoatsColour inside, double opacity)
{
  double radius = moats_box_width(box) / 2, rim_width = 0.16 * radius;
  moats_scene_add_box(scene, box, 0.45 * radius, moats_fill(moats_colour_fade(rim, opacity)));
  moats_scene_add_box(scene, moats_box_grow(box, -rim_width), 0.45 * radius - rim_width,
                      moats_fill(moats_colour_fade(inside, opacity)));
}

static void
draw_dead(MoatsScene *scene, MoatsBox box, double opacity)
{
  const MoatsTheme *theme = scene->theme;
  draw_tile(scene, box, theme->muted, theme->paper, opacity);
  MoatsPen pen = moats_stroke(moats_colour_fade(theme->muted, opacity), moats_box_width(box) / 10);
  box = moats_box_grow(box, -0.3 * moats_box_width(box));
  moats_scene_add_segment(scene, (MoatsPoint){ box.x0, box.y0 }, (MoatsPoint){ box.x1, box.y1 },
                          pen);
  moats_scene_add_segment(scene, (MoatsPoint){ box.x0, box.y1 }, (MoatsPoint){ box.x1, box.y0 },
                          pen);
}

void
moats_draw_spot(MoatsScene *scene, const MoatsSpot *spot, MoatsVertexKind role, MoatsPoint centre,
                double radius, double opacity)
{
  const MoatsTheme *theme = scene->theme;
  MoatsBox box = moats_box_around(centre, 2 * radius, 2 * radius);
  if (opacity <= 0 || spot->style == MOATS_SPOT_HIDDEN)
    return;
  if (spot->style == MOATS_SPOT_DEAD)
    draw_dead(scene, box, opacity);
  else if (spot->style == MOATS_SPOT_ACTIVE)
    draw_tile(scene, box, theme->ink, theme->hues[spot->hue], opacity);
  else if (spot->style == MOATS_SPOT_INACTIVE)
    draw_tile(scene, moats_box_grow(box, -0.08 * radius),
              moats_theme_tint(theme, theme->muted, 0.7), theme->paper, opacity);
  else
    moats_draw_vertex(scene, role, centre, radius,
                      spot->style == MOATS_SPOT_FAINT ? FAINT * opacity : opacity);
}

MoatsPen
moats_pen_of_strand(const MoatsTheme *theme, const MoatsStrand *strand, const MoatsSizes *sizes)
{
  double thick = sizes->thick_line;
  switch (strand->style) {
  case MOATS_STRAND_LATER:
    return (MoatsPen){ moats_theme_tint(theme, theme->ink, 0.6), 0.65 * thick, TRUE };
  case MOATS_STRAND_BOUGHT:
    return moats_stroke(moats_theme_tint(theme, theme->ink, 0.85), 0.7 * thick);
  case MOATS_STRAND_EDGE:
    return moats_stroke(theme->ink, thick);
  case MOATS_STRAND_CUT:
    return (MoatsPen){ theme->danger, 0.7 * thick, TRUE };
  case MOATS_STRAND_AUXILIARY:
    return (MoatsPen){ theme->auxiliary, thick, TRUE };
  case MOATS_STRAND_PASTED:
    return moats_stroke(theme->auxiliary, 1.5 * thick);
  case MOATS_STRAND_PAID:
    return moats_stroke(theme->buckets[strand->bucket], 1.5 * thick);
  case MOATS_STRAND_EXPANSION:
    return moats_stroke(theme->buckets[MOATS_BUCKET_EXPANSION], 1.6 * thick);
  case MOATS_STRAND_BAD:
    return moats_stroke(theme->danger, 1.6 * thick);
  default:
    return (MoatsPen){ 0 };
  }
}

MoatsColour
moats_word_colour_of_strand(const MoatsTheme *theme, const MoatsStrand *strand)
{
  if (strand->style == MOATS_STRAND_PAID)
    return theme->bucket_words[strand->bucket];
  return strand->style == MOATS_STRAND_EXPANSION
             ? theme->bucket_words[MOATS_BUCKET_EXPANSION]
             : moats_pen_of_strand(theme, strand, &(MoatsSizes){ 0 }).colour;
}

void
moats_draw_coin(MoatsScene *scene, MoatsPoint centre, double radius, double opacity)
{
  const MoatsTheme *light = moats_theme_get(FALSE);
  /* The white ring sets it off from a tile of its own colour. */
  moats_scene_add_disc(scene, centre, 1.22 * radius,
                       moats_fill(moats_colour_fade(light->paper, opacity)));
  moats_scene_add_disc(scene, centre, radius, moats_fill(moats_colour_fade(light->ink, opacity)));
  moats_scene_add_disc(
      scene, centre, 0.8 * radius,
      moats_fill(moats_colour_fade(moats_theme_tint(light, light->notice, 0.75), opacity)));
}

/* A key of the legend is a spot's style, or one of these. */
enum {
  KEY_COIN = MOATS_SPOT_INACTIVE + 1,
  KEY_TETHER,
  KEY_BUCKET,                                     /* plus a MoatsBucketKind */
  KEY_STRAND = KEY_BUCKET + MOATS_N_BUCKET_KINDS, /* plus a MoatsStrandStyle */
};
G_STATIC_ASSERT(KEY_STRAND + MOATS_N_STRAND_STYLES <= MOATS_LEGEND_MOST_KEYS);

static const MoatsLegendEntry legend[] = {
  { MOATS_SPOT_ALIVE, "alive", 14 },
  { MOATS_SPOT_DEAD, "dead", 15 },
  { MOATS_SPOT_ACTIVE, "active", 18 },
  { MOATS_SPOT_INACTIVE, "inactive", 18 },
  { KEY_STRAND + MOATS_STRAND_BOUGHT, "bought", 30 },
  { KEY_STRAND + MOATS_STRAND_LATER, "tree arc to come", 30 },
  { KEY_STRAND + MOATS_STRAND_EDGE, "from the rim to the core", 30 },
  { KEY_STRAND + MOATS_STRAND_EXPANSION, "expansion", 30 },
  { KEY_STRAND + MOATS_STRAND_AUXILIARY, "auxiliary", 30 },
  { KEY_BUCKET + MOATS_BUCKET_SINGLE, "tree arc being paid", 17 },
  { KEY_BUCKET + MOATS_BUCKET_ANTENNA, "paid as antenna", 17 },
  { KEY_BUCKET + MOATS_BUCKET_EXPANSION, "paid as expansion", 17 },
  { KEY_BUCKET + MOATS_BUCKET_KILLER, "paid as killer", 17 },
  { KEY_TETHER, "charged to", 30 },
  { KEY_COIN, "token", 16 },
};

static void
draw_glyph(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsPoint centre = moats_box_centre(box);
  if (key >= KEY_STRAND) {
    MoatsStrand strand = { .style = (MoatsStrandStyle)(key - KEY_STRAND) };
    moats_draw_arrow_glyph(
        scene, box, unit,
        moats_pen_of_strand(scene->theme, &strand, &(MoatsSizes){ .thick_line = 2.4 * unit }));
  } else if (key >= KEY_BUCKET) {
    moats_draw_bucket(scene, centre, moats_box_height(box),
                      (MoatsBucketLook){ (MoatsBucketKind)(key - KEY_BUCKET), 0.85, 1 });
  } else if (key == KEY_TETHER) {
    moats_draw_arrow_glyph(
        scene, box, unit,
        (MoatsPen){ scene->theme->bucket_words[MOATS_BUCKET_KILLER], 1.6 * unit, TRUE });
  } else if (key == KEY_COIN) {
    moats_draw_coin(scene, centre, moats_box_width(box) / 2, 1);
  } else {
    moats_draw_spot(scene, &(MoatsSpot){ .style = (MoatsSpotStyle)key }, MOATS_VERTEX_TERMINAL,
                    centre, moats_box_width(box) / 2, 1);
  }
}

void
moats_draw_diagram_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsDiagram *diagram)
{
  guint32 shown = diagram->coins != NULL ? MOATS_KEY_BIT(KEY_COIN) : 0;
  for (guint i = 0; i < diagram->spots->len; i++)
    shown |= MOATS_KEY_BIT(moats_diagram_spot(diagram, i)->style);
  for (guint i = 0; i < diagram->strands->len; i++) {
    const MoatsStrand *strand = moats_diagram_strand(diagram, i);
    shown |= MOATS_KEY_BIT(strand->style == MOATS_STRAND_PAID ? KEY_BUCKET + strand->bucket
                                                              : KEY_STRAND + strand->style);
    shown |= strand->victim != MOATS_NONE ? MOATS_KEY_BIT(KEY_TETHER) : 0;
  }
  moats_draw_legend(scene, box, unit, legend, G_N_ELEMENTS(legend), shown, draw_glyph);
}
