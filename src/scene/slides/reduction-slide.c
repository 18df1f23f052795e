#include "scene/slides/reduction-slide.h"

#include "model/number-text.h"
#include "scene/picture/glyphs.h"
#include "scene/reduction/reduction-picture.h"

/* These lengths are in pixels of a slide of this size. */
#define SLIDE_WIDTH 1100.0
#define SLIDE_HEIGHT 700.0
#define MARGIN 40.0
#define WORDS_HEIGHT 130.0
#define FOOTER_HEIGHT 80.0
#define TITLE_FONT 27.0
#define CAPTION_FONT 23.0
#define REMARK_FONT 17.0

#define MOST_TERMS 4

/* These lengths are in heights of the footer. */
#define NUMBER_FONT 0.5
#define LABEL_FONT 0.24
#define GLYPH_WIDTH 0.56
#define GAP 0.8

typedef enum {
  NO_GLYPH,
  VERTEX,
  EDGE,
  TERMINAL,
  TREE_EDGE,
  RING
} Glyph;

typedef struct {
  const char *relation; /* to the term before, or NULL */
  Glyph glyph;
  guint count;
  const char *label; /* as for moats_text_of_caption() */
} Term;

typedef struct {
  guint n_terms;
  Term terms[MOST_TERMS];
} Row;

static Row
make_row(const MoatsReduction *reduction, const MoatsCover *cover, MoatsReductionSlide slide)
{
  guint n = reduction->n_vertices, m = reduction->n_edges;
  Term edges = { NULL, EDGE, m, m == 1 ? "edge" : "edges" };
  Term terminals = { NULL, TERMINAL, m,
                     m == 1 ? "terminal, the root" : "terminals, with the root" };
  if (slide == MOATS_REDUCTION_GRAPH)
    return (Row){ 2, { { NULL, VERTEX, n, n == 1 ? "vertex" : "vertices" }, edges } };
  if (slide == MOATS_REDUCTION_SUBDIVISION || cover == NULL)
    return (Row){ 3,
                  { { NULL, VERTEX, n, "Steiner vertices" },
                    terminals,
                    { NULL, EDGE, 2 * m, "edges of cost $1$" } } };
  if (slide == MOATS_REDUCTION_TREE)
    return (Row){ 2, { terminals, { NULL, TREE_EDGE, cover->tree_size, "edges in the tree" } } };
  if (slide == MOATS_REDUCTION_COVER) {
    edges.label = m == 1 ? "edge, touched" : "edges, all touched";
    return (Row){ 2, { { NULL, RING, cover->size, "in the cover" }, edges } };
  }
  return (Row){ 4,
                { { NULL, RING, cover->size, "$k$, the cover" },
                  { "+", TERMINAL, m, "$|E|$, the terminals" },
                  { "−", NO_GLYPH, 1, "" },
                  { "=", TREE_EDGE, cover->size + m - 1, "$k + |E| − 1$, the tree" } } };
}

/* An edge is drawn slanted and with its ends, or it would read as a minus sign. */
static void
draw_edge_glyph(MoatsScene *scene, MoatsPoint at, double size, MoatsPen pen)
{
  MoatsPoint ends[] = { { at.x - 0.15 * size, at.y + 0.14 * size },
                        { at.x + 0.15 * size, at.y - 0.14 * size } };
  moats_scene_add_segment(scene, ends[0], ends[1], pen);
  for (guint i = 0; i < G_N_ELEMENTS(ends); i++)
    moats_scene_add_disc(scene, ends[i], 0.035 * size + pen.width / 2, moats_fill(pen.colour));
}

/* `size` grows from 0 as the row appears. */
static void
draw_glyph(MoatsScene *scene, Glyph glyph, MoatsPoint at, double size)
{
  if (glyph == RING)
    moats_draw_cover_ring(scene, at, 0.21 * size);
  if (glyph == RING || glyph == VERTEX)
    moats_draw_vertex(scene, MOATS_VERTEX_STEINER, at, (glyph == RING ? 0.09 : 0.12) * size, 1);
  else if (glyph == TERMINAL)
    moats_draw_vertex(scene, MOATS_VERTEX_TERMINAL, at, 0.13 * size, 1);
  else if (glyph == EDGE)
    draw_edge_glyph(scene, at, size, moats_stroke(scene->theme->paid_arc, 0.03 * size));
  else if (glyph == TREE_EDGE)
    draw_edge_glyph(scene, at, size, moats_stroke(scene->theme->ink, 0.07 * size));
}

/* Returns the term's width. At strength 0 it only measures. */
static double
draw_term(MoatsScene *scene, const Term *term, MoatsPoint corner, double height, double strength)
{
  g_autofree char *digits = moats_count_to_display(term->count);
  g_autofree char *number = moats_text_new(MOATS_TEXT_MATH, digits);
  g_autofree char *label = moats_text_of_caption(term->label);
  MoatsFont number_font = { .size = NUMBER_FONT * height };
  MoatsFont label_font = { .size = LABEL_FONT * height };
  double glyph_width = term->glyph != NO_GLYPH ? GLYPH_WIDTH * height : 0;
  double top_width = glyph_width + moats_measure_text(number, number_font).x;
  double width = fmax(top_width, moats_measure_text(label, label_font).x);
  if (strength <= 0)
    return width;

  MoatsPoint at = { corner.x + (width - top_width) / 2, corner.y + 0.3 * height };
  MoatsColour ink = moats_colour_fade(scene->theme->ink, strength);
  draw_glyph(scene, term->glyph, (MoatsPoint){ at.x + 0.4 * glyph_width, at.y }, strength * height);
  moats_scene_add_text(scene, number, number_font, (MoatsPoint){ at.x + glyph_width, at.y },
                       MOATS_ANCHOR_LEFT, ink);
  moats_scene_add_text(scene, label, label_font,
                       (MoatsPoint){ corner.x + width / 2, corner.y + 0.76 * height },
                       MOATS_ANCHOR_CENTRE, ink);
  if (term->relation != NULL) {
    g_autofree char *relation = moats_text_new(MOATS_TEXT_MATH, term->relation);
    moats_scene_add_text(scene, relation, number_font,
                         (MoatsPoint){ corner.x - GAP * height / 2, at.y }, MOATS_ANCHOR_CENTRE,
                         ink);
  }
  return width;
}

static double
draw_row(MoatsScene *scene, const Row *row, MoatsPoint corner, double height, double strength)
{
  double width = -GAP * height;
  for (guint i = 0; i < row->n_terms; i++) {
    width += GAP * height;
    width += draw_term(scene, &row->terms[i], (MoatsPoint){ corner.x + width, corner.y }, height,
                       strength);
  }
  return width;
}

/* The footer holds the counts, which are the picture's legend and at the end an equation. One row
 * fades out before the next fades in. */
static void
draw_footer(MoatsScene *scene, const MoatsReduction *reduction, const MoatsCover *cover,
            double position, MoatsBox box)
{
  Row row = make_row(reduction, cover, (MoatsReductionSlide)lround(position));
  double strength = 1 - moats_ease(fabs(position - round(position)), 0.2, 0.5);
  double height = moats_box_height(box);
  double width = draw_row(scene, &row, (MoatsPoint){ 0, 0 }, height, 0);
  double fit = fmin(moats_box_width(box) / width, 1);
  draw_row(scene, &row, (MoatsPoint){ moats_box_centre(box).x - fit * width / 2, box.y0 },
           fit * height, strength);
}

static void
draw_words(MoatsScene *scene, const MoatsReductionGeometry *geometry,
           const MoatsCoverReport *report, MoatsReductionSlide slide, MoatsBox box, double unit)
{
  const MoatsTheme *theme = scene->theme;
  g_autofree char *title = moats_text_new(MOATS_TEXT_STRONG, moats_reduction_title(slide, report));
  g_autofree char *caption = moats_reduction_caption(geometry->reduction, slide, report);
  moats_scene_add_box(scene, box, 0, moats_fill(moats_theme_tint(theme, theme->accent, 0.09)));
  box = (MoatsBox){ box.x0 + MARGIN * unit, box.y0 + 14 * unit, box.x1 - MARGIN * unit,
                    box.y1 - 6 * unit };
  MoatsBox heading =
      moats_scene_add_text(scene, title, (MoatsFont){ .size = TITLE_FONT * unit },
                           (MoatsPoint){ box.x0, box.y0 }, MOATS_ANCHOR_TOP_LEFT, theme->accent);
  if (geometry->partial)
    moats_scene_add_text(scene, "The picture shows a part of this large graph",
                         (MoatsFont){ .size = REMARK_FONT * unit },
                         (MoatsPoint){ box.x1, moats_box_centre(heading).y }, MOATS_ANCHOR_RIGHT,
                         theme->muted);
  box.y0 = heading.y1 + 4 * unit;
  moats_scene_add_paragraph(scene, box, CAPTION_FONT * unit, caption, theme->ink);
}

void
moats_draw_reduction_slide(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                           const MoatsCoverReport *report, MoatsReductionSlide slide,
                           double position, MoatsBox frame)
{
  double unit = fmin(moats_box_width(frame) / SLIDE_WIDTH, moats_box_height(frame) / SLIDE_HEIGHT);
  MoatsBox words = { frame.x0, frame.y1 - WORDS_HEIGHT * unit, frame.x1, frame.y1 };
  MoatsBox footer = { frame.x0 + MARGIN * unit, words.y0 - (FOOTER_HEIGHT + 6) * unit,
                      frame.x1 - MARGIN * unit, words.y0 - 6 * unit };
  MoatsBox picture = { frame.x0, frame.y0, frame.x1, footer.y0 - 6 * unit };
  moats_draw_reduction(scene, geometry, report->cover, position, picture, unit);
  draw_footer(scene, geometry->reduction, report->cover, position, footer);
  draw_words(scene, geometry, report, slide, words, unit);
}
