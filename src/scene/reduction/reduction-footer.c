#include "scene/reduction/reduction-footer.h"

#include "model/number-text.h"
#include "scene/picture/glyphs.h"
#include "scene/reduction/reduction-picture.h"
#include "scene/reduction/slide-order.h"

#define MOST_TERMS 4

/* Lengths are in heights of the footer. */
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

/* One row fades out before the next fades in. */
void
moats_draw_reduction_footer(MoatsScene *scene, const MoatsReduction *reduction,
                            const MoatsCover *cover, double position, MoatsBox box)
{
  Row row = make_row(reduction, cover, (MoatsReductionSlide)lround(position));
  double strength = 1 - moats_ease(fabs(position - round(position)), 0.2, 0.5);
  double height = moats_box_height(box);
  double width = draw_row(scene, &row, (MoatsPoint){ 0, 0 }, height, 0);
  double fit = fmin(moats_box_width(box) / width, 1);
  draw_row(scene, &row, (MoatsPoint){ moats_box_centre(box).x - fit * width / 2, box.y0 },
           fit * height, strength);
}
