#include "scene/proof/diagram-glyphs.h"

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
moats_draw_diagram_node(MoatsScene *scene, const MoatsDiagramNode *node, MoatsVertexKind kind,
                        MoatsPoint centre, double radius, double opacity)
{
  const MoatsTheme *theme = scene->theme;
  MoatsBox box = moats_box_around(centre, 2 * radius, 2 * radius);
  if (opacity <= 0 || node->style == MOATS_NODE_STYLE_HIDDEN)
    return;
  if (node->style == MOATS_NODE_STYLE_DEAD)
    draw_dead(scene, box, opacity);
  else if (node->style == MOATS_NODE_STYLE_ACTIVE)
    draw_tile(scene, box, theme->ink, theme->hues[node->hue], opacity);
  else if (node->style == MOATS_NODE_STYLE_INACTIVE)
    draw_tile(scene, moats_box_grow(box, -0.08 * radius),
              moats_theme_tint(theme, theme->muted, 0.7), theme->paper, opacity);
  else
    moats_draw_vertex(scene, kind, centre, radius,
                      node->style == MOATS_NODE_STYLE_FAINT ? FAINT * opacity : opacity);
}

MoatsPen
moats_pen_of_edge(const MoatsTheme *theme, const MoatsDiagramEdge *edge, const MoatsSizes *sizes)
{
  double thick = sizes->thick_line;
  switch (edge->style) {
  case MOATS_EDGE_STYLE_LATER:
    return (MoatsPen){ moats_theme_tint(theme, theme->ink, 0.6), 0.65 * thick, TRUE };
  case MOATS_EDGE_STYLE_BOUGHT:
    return moats_stroke(moats_theme_tint(theme, theme->ink, 0.85), 0.7 * thick);
  case MOATS_EDGE_STYLE_MINOR:
    return moats_stroke(theme->ink, thick);
  case MOATS_EDGE_STYLE_CUT:
    return (MoatsPen){ theme->danger, 0.7 * thick, TRUE };
  case MOATS_EDGE_STYLE_AUXILIARY:
    return (MoatsPen){ theme->auxiliary, thick, TRUE };
  case MOATS_EDGE_STYLE_PASTED:
    return moats_stroke(theme->auxiliary, 1.5 * thick);
  case MOATS_EDGE_STYLE_PAID:
    return moats_stroke(theme->buckets[edge->bucket], 1.5 * thick);
  case MOATS_EDGE_STYLE_EXPANSION:
    return moats_stroke(theme->buckets[MOATS_BUCKET_EXPANSION], 1.6 * thick);
  case MOATS_EDGE_STYLE_BAD:
    return moats_stroke(theme->danger, 1.6 * thick);
  default:
    return (MoatsPen){ 0 };
  }
}

MoatsColour
moats_note_colour_of_edge(const MoatsTheme *theme, const MoatsDiagramEdge *edge)
{
  if (edge->style == MOATS_EDGE_STYLE_PAID)
    return theme->bucket_words[edge->bucket];
  return edge->style == MOATS_EDGE_STYLE_EXPANSION
             ? theme->bucket_words[MOATS_BUCKET_EXPANSION]
             : moats_pen_of_edge(theme, edge, &(MoatsSizes){ 0 }).colour;
}

void
moats_draw_token(MoatsScene *scene, MoatsPoint centre, double radius, double opacity)
{
  const MoatsTheme *light = moats_theme_get(FALSE);
  /* The white ring sets a token off from a node of the same colour. */
  moats_scene_add_disc(scene, centre, 1.22 * radius,
                       moats_fill(moats_colour_fade(light->paper, opacity)));
  moats_scene_add_disc(scene, centre, radius, moats_fill(moats_colour_fade(light->ink, opacity)));
  moats_scene_add_disc(
      scene, centre, 0.8 * radius,
      moats_fill(moats_colour_fade(moats_theme_tint(light, light->notice, 0.75), opacity)));
}

/* A key of the legend is a node's style, or one of these. */
enum {
  KEY_TOKEN = MOATS_NODE_STYLE_INACTIVE + 1,
  KEY_CHARGE,
  KEY_BUCKET,                                   /* plus a MoatsBucketKind */
  KEY_EDGE = KEY_BUCKET + MOATS_N_BUCKET_KINDS, /* plus a MoatsEdgeStyle */
};
G_STATIC_ASSERT(KEY_EDGE + MOATS_N_EDGE_STYLES <= MOATS_LEGEND_MOST_KEYS);

static const MoatsLegendEntry legend[] = {
  { MOATS_NODE_STYLE_ALIVE, "alive", 14 },
  { MOATS_NODE_STYLE_DEAD, "dead", 15 },
  { MOATS_NODE_STYLE_ACTIVE, "active", 18 },
  { MOATS_NODE_STYLE_INACTIVE, "inactive", 18 },
  { KEY_EDGE + MOATS_EDGE_STYLE_BOUGHT, "bought", 30 },
  { KEY_EDGE + MOATS_EDGE_STYLE_LATER, "tree arc to come", 30 },
  { KEY_EDGE + MOATS_EDGE_STYLE_MINOR, "from the rim to the core", 30 },
  { KEY_EDGE + MOATS_EDGE_STYLE_EXPANSION, "expansion", 30 },
  { KEY_EDGE + MOATS_EDGE_STYLE_AUXILIARY, "auxiliary", 30 },
  { KEY_BUCKET + MOATS_BUCKET_SINGLE, "tree arc being paid", 17 },
  { KEY_BUCKET + MOATS_BUCKET_ANTENNA, "paid as antenna", 17 },
  { KEY_BUCKET + MOATS_BUCKET_EXPANSION, "paid as expansion", 17 },
  { KEY_BUCKET + MOATS_BUCKET_KILLER, "paid as killer", 17 },
  { KEY_CHARGE, "charged to", 30 },
  { KEY_TOKEN, "token", 16 },
};

static void
draw_glyph(MoatsScene *scene, int key, MoatsBox box, double unit)
{
  MoatsPoint centre = moats_box_centre(box);
  if (key >= KEY_EDGE) {
    MoatsDiagramEdge edge = { .style = (MoatsEdgeStyle)(key - KEY_EDGE) };
    MoatsSizes sizes = { .thick_line = 2.4 * unit };
    moats_draw_arrow_glyph(scene, box, unit, moats_pen_of_edge(scene->theme, &edge, &sizes));
  } else if (key >= KEY_BUCKET) {
    moats_draw_bucket_symbol(scene, centre, moats_box_height(box),
                             (MoatsBucketKind)(key - KEY_BUCKET));
  } else if (key == KEY_CHARGE) {
    MoatsPen pen = { scene->theme->bucket_words[MOATS_BUCKET_KILLER], 1.6 * unit, TRUE };
    moats_draw_arrow_glyph(scene, box, unit, pen);
  } else if (key == KEY_TOKEN) {
    moats_draw_token(scene, centre, moats_box_width(box) / 2, 1);
  } else {
    moats_draw_diagram_node(scene, &(MoatsDiagramNode){ .style = (MoatsNodeStyle)key },
                            MOATS_VERTEX_TERMINAL, centre, moats_box_width(box) / 2, 1);
  }
}

void
moats_draw_diagram_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsDiagram *diagram)
{
  guint32 shown = diagram->tokens != NULL ? MOATS_KEY_BIT(KEY_TOKEN) : 0;
  for (guint i = 0; i < diagram->nodes->len; i++)
    shown |= MOATS_KEY_BIT(moats_diagram_node(diagram, i)->style);
  for (guint i = 0; i < diagram->edges->len; i++) {
    const MoatsDiagramEdge *edge = moats_diagram_edge(diagram, i);
    shown |= MOATS_KEY_BIT(edge->style == MOATS_EDGE_STYLE_PAID ? KEY_BUCKET + edge->bucket
                                                                : KEY_EDGE + edge->style);
    shown |= edge->charged_to != MOATS_NONE ? MOATS_KEY_BIT(KEY_CHARGE) : 0;
  }
  moats_draw_legend(scene, box, unit, legend, G_N_ELEMENTS(legend), shown, draw_glyph);
}
