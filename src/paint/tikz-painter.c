#include "paint/tikz-painter.h"

#include "base/error.h"
#include "paint/decimals.h"
#include "paint/tex-text.h"

#define MM_PER_PIXEL 0.125
#define PT_PER_PIXEL (MM_PER_PIXEL * 72.27 / 25.4)

/* Text is set at 10 pt and scaled, since the basic fonts come in few sizes. Their mathematics is
 * smaller than that on the screen, and their bold is wider. */
#define FONT_POINTS 10
#define VARIABLE_SCALE 1.12
#define BOLD_NAME_SCALE 0.9
#define USUAL_SCALE 0.98

/* TeX holds no number or length above 16383. Only shapes far out of sight come near that. */
#define FURTHEST 8000.0

/* Of the 5 million words in pdflatex's memory, LaTeX and TikZ take nearly 2 million, and a page is
 * copied on its way out. The costs are measured. */
#define WORDS_FOR_SHAPES 1500000
#define WORDS_PER_SHAPE 100
#define WORDS_PER_POINT 25
#define POINTS_PER_LINE 6

static double
bounded(double value)
{
  return CLAMP(value, -FURTHEST, FURTHEST);
}

static void
append_point(GString *out, const char *before, MoatsPoint point)
{
  g_string_append(out, before);
  moats_append_decimals(out, "(#,#)", bounded(point.x), bounded(point.y));
}

static void
append_colour(GString *out, MoatsColour colour)
{
  moats_append_tex_colour(out, colour);
  if (colour.alpha < 1)
    moats_append_decimals(out, ", opacity=#", (double)colour.alpha);
}

static void
append_pen(GString *out, MoatsPen pen)
{
  g_string_append(out, pen.width == 0 ? "\\fill[" : "\\draw[");
  append_colour(out, pen.colour);
  if (pen.width > 0)
    moats_append_decimals(out, ", line width=#pt", bounded(pen.width) * PT_PER_PIXEL);
  if (moats_pen_has_round_ends(pen))
    g_string_append(out, ", line cap=round");
  if (pen.dashed)
    moats_append_decimals(out, ", dash pattern=on #pt off #pt",
                          moats_pen_dashes(pen).x * PT_PER_PIXEL,
                          moats_pen_dashes(pen).y * PT_PER_PIXEL);
  g_string_append(out, "] ");
}

static void
append_outline(GString *out, const MoatsShape *shape, const MoatsPoint *points)
{
  if (shape->kind == MOATS_SHAPE_BOX && shape->radius > 0)
    moats_append_decimals(out, "[rounded corners=#pt] ", bounded(shape->radius) * PT_PER_PIXEL);
  append_point(out, "", points[0]);
  if (shape->kind == MOATS_SHAPE_DISC) {
    moats_append_decimals(out, " circle[radius=#]", bounded(shape->radius));
  } else if (shape->kind == MOATS_SHAPE_BOX || shape->kind == MOATS_SHAPE_CLIP) {
    append_point(out, " rectangle ", points[1]);
  } else if (shape->kind == MOATS_SHAPE_CURVE) {
    append_point(out, " .. controls ", points[1]);
    append_point(out, " and ", points[2]);
    append_point(out, " .. ", points[3]);
  } else {
    for (guint i = 1; i < shape->n_points; i++)
      append_point(out, i % POINTS_PER_LINE == 0 ? "\n  -- " : " -- ", points[i]);
  }
  g_string_append(out, shape->kind == MOATS_SHAPE_POLYGON ? " -- cycle;\n" : ";\n");
}

static double
get_font_scale(const MoatsShape *shape)
{
  const char *text = shape->text;
  MoatsTextSpan name;
  if (shape->subject.part != MOATS_PART_NAME || !moats_text_next_span(&text, &name))
    return USUAL_SCALE;
  return moats_text_variable_length(name) > 0 ? VARIABLE_SCALE : BOLD_NAME_SCALE;
}

/* TeX's letters have other widths, so it breaks paragraphs itself and centres labels. Both keep
 * their first baseline. */
static void
append_text(GString *out, const MoatsScene *scene, const MoatsShape *shape)
{
  const MoatsPoint *corners = moats_scene_points(scene, shape);
  PangoLayout *layout = moats_typeset(shape->text, shape->font, scene->theme);
  double points = shape->font.size * PT_PER_PIXEL * get_font_scale(shape);
  double scale = fmax(round(100 * points / FONT_POINTS), 1) / 100;
  MoatsPoint at = { corners[0].x,
                    corners[0].y + (double)pango_layout_get_baseline(layout) / PANGO_SCALE };
  g_string_append(out, "\\node[");
  append_colour(out, shape->pen.colour);
  moats_append_decimals(out, ", scale=#", scale);
  if (shape->font.width == 0)
    at.x = (corners[0].x + corners[1].x) / 2;
  else if (pango_layout_get_line_count(layout) == 1)
    g_string_append(out, ", anchor=base west");
  else
    moats_append_decimals(out, ", anchor=base west, align=flush left, text width=#pt",
                          shape->font.width * PT_PER_PIXEL / scale);
  append_point(out, "] at ", at);
  g_string_append(out, " {");
  moats_append_tex(out, shape->text, scene->theme);
  g_string_append(out, "};\n");
}

static void
append_shape(GString *out, const MoatsScene *scene, const MoatsShape *shape)
{
  switch (shape->kind) {
  case MOATS_SHAPE_TEXT:
    append_text(out, scene, shape);
    break;
  case MOATS_SHAPE_CLIP:
    g_string_append(out, "\\begin{scope}\n\\clip ");
    append_outline(out, shape, moats_scene_points(scene, shape));
    break;
  case MOATS_SHAPE_UNCLIP:
    g_string_append(out, "\\end{scope}\n");
    break;
  default:
    append_pen(out, shape->pen);
    append_outline(out, shape, moats_scene_points(scene, shape));
  }
}

static void
define_colour(GString *out, GHashTable *defined, MoatsColour colour)
{
  guint32 hex = moats_colour_to_hex(colour);
  if (!g_hash_table_add(defined, GUINT_TO_POINTER(hex)))
    return;
  g_string_append(out, "\\definecolor{");
  moats_append_tex_colour(out, colour);
  g_string_append_printf(out, "}{HTML}{%06X}\n", hex);
}

static void
append_picture(GString *out, const MoatsScene *scene, MoatsPoint size)
{
  g_string_append_printf(out, "\\begin{tikzpicture}[x=%smm, y=-%smm, line join=round,\n",
                         G_STRINGIFY(MM_PER_PIXEL), G_STRINGIFY(MM_PER_PIXEL));
  g_string_append(out,
                  "  every node/.style={inner sep=0pt, outer sep=0pt, anchor=base,\n"
                  "    font=\\sffamily\\fontsize{10}{12.5}\\selectfont}]\n"
                  "\\relpenalty=10000 \\binoppenalty=10000 \\frenchspacing\n"
                  "\\def\\_{{\\normalfont\\ttfamily\\symbol{95}}}% a character, and not a rule\n");
  g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
  for (int kind = 0; kind < MOATS_N_BUCKET_KINDS; kind++)
    define_colour(out, defined, scene->theme->bucket_words[kind]);
  for (guint i = 0; i < scene->shapes->len; i++)
    define_colour(out, defined, moats_scene_shape(scene, i)->pen.colour);

  moats_append_decimals(out, "\\clip (0,0) rectangle (#,#);\n", size.x, size.y);
  for (guint i = 0; i < scene->shapes->len; i++)
    append_shape(out, scene, moats_scene_shape(scene, i));
  g_string_append(out, "\\end{tikzpicture}%\n");
}

char *
moats_scene_to_tikz(const MoatsScene *scene, MoatsPoint size, GError **error)
{
  guint64 words =
      (guint64)scene->shapes->len * WORDS_PER_SHAPE + (guint64)scene->points->len * WORDS_PER_POINT;
  if (words > WORDS_FOR_SHAPES) {
    moats_fail(error, MOATS_ERROR_INVALID,
               "the picture has %u shapes, too many for TeX's memory; export it as PDF instead",
               scene->shapes->len);
    return NULL;
  }
  GString *out = g_string_new("% Made by Moats, for pdflatex. The tikzpicture can be copied into\n"
                              "% any document that loads tikz.\n"
                              "\\documentclass{article}\n");
  moats_append_decimals(out, "\\usepackage[papersize={#mm,#mm}, margin=0pt]{geometry}\n",
                        size.x * MM_PER_PIXEL, size.y * MM_PER_PIXEL);
  g_string_append(out, "\\usepackage{tikz}\n"
                       "\\pagestyle{empty}\n"
                       "\\topskip=0pt\n"
                       "\\begin{document}\n"
                       "\\vbox to 0pt{\\rlap{%\n");
  append_picture(out, scene, size);
  g_string_append(out, "}\\vss}\n"
                       "\\end{document}\n");
  return g_string_free(out, FALSE);
}
