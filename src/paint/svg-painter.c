#include "paint/svg-painter.h"

#include "paint/decimals.h"

#define FONTS "Cantarell,'Noto Sans',Helvetica,Arial,sans-serif"
#define SUBSCRIPT_SIZE 0.7 /* in shares of the font's size */
#define SUBSCRIPT_DROP 0.15

static void
append_escaped(GString *out, const char *text, gssize length)
{
  g_autofree char *escaped = g_markup_escape_text(text, length);
  g_string_append(out, escaped);
}

static void
append_colour(GString *out, const char *attribute, MoatsColour colour)
{
  g_string_append_printf(out, " %s=\"#%06x\"", attribute, moats_colour_to_hex(colour));
  if (colour.alpha < 1) {
    g_string_append_printf(out, " %s", attribute);
    moats_append_decimals(out, "-opacity=\"#\"", (double)colour.alpha);
  }
}

static void
append_pen(GString *out, MoatsPen pen)
{
  append_colour(out, pen.width == 0 ? "fill" : "stroke", pen.colour);
  if (pen.width > 0)
    moats_append_decimals(out, " stroke-width=\"#\"", pen.width);
  if (moats_pen_has_round_ends(pen))
    g_string_append(out, " stroke-linecap=\"round\"");
  if (pen.dashed)
    moats_append_decimals(out, " stroke-dasharray=\"# #\"", moats_pen_dashes(pen).x,
                          moats_pen_dashes(pen).y);
}

/* Leaves the element open for more attributes. */
static void
append_outline(GString *out, const MoatsShape *shape, const MoatsPoint *points)
{
  if (shape->kind == MOATS_SHAPE_DISC) {
    moats_append_decimals(out, "<circle cx=\"#\" cy=\"#\" r=\"#\"", points[0].x, points[0].y,
                          shape->radius);
  } else if (shape->kind == MOATS_SHAPE_BOX || shape->kind == MOATS_SHAPE_CLIP) {
    moats_append_decimals(out, "<rect x=\"#\" y=\"#\" width=\"#\" height=\"#\"", points[0].x,
                          points[0].y, points[1].x - points[0].x, points[1].y - points[0].y);
    if (shape->radius > 0)
      moats_append_decimals(out, " rx=\"#\"", shape->radius);
  } else {
    moats_append_decimals(out, "<path d=\"M#,# ", points[0].x, points[0].y);
    g_string_append_c(out, shape->kind == MOATS_SHAPE_CURVE ? 'C' : 'L');
    for (guint i = 1; i < shape->n_points; i++)
      moats_append_decimals(out, " #,#", points[i].x, points[i].y);
    g_string_append(out, shape->kind == MOATS_SHAPE_POLYGON ? " Z\"" : "\"");
  }
}

static void
append_style(GString *out, PangoAttrIterator *style)
{
  const PangoAttrColor *colour = (gpointer)pango_attr_iterator_get(style, PANGO_ATTR_FOREGROUND);
  PangoFontDescription *font = pango_font_description_new();
  pango_attr_iterator_get_font(style, font, NULL, NULL);
  if (pango_font_description_get_family(font) != NULL)
    g_string_append_printf(out, " font-family=\"%s\"", pango_font_description_get_family(font));
  if (pango_font_description_get_style(font) != PANGO_STYLE_NORMAL)
    g_string_append(out, " font-style=\"italic\"");
  if (pango_font_description_get_weight(font) > PANGO_WEIGHT_NORMAL)
    g_string_append(out, " font-weight=\"bold\"");
  if (colour != NULL)
    g_string_append_printf(out, " fill=\"#%02x%02x%02x\"", colour->color.red >> 8,
                           colour->color.green >> 8, colour->color.blue >> 8);
  pango_font_description_free(font);
}

/* Appends the bytes from `start` to `end` of the layout's text, in the styles that Pango gave them.
 * Subscripts move by dy, since not every browser knows baseline-shift. */
static void
append_spans(GString *out, PangoLayout *layout, int start, int end, double size)
{
  PangoAttrList *styles = pango_layout_get_attributes(layout);
  g_autoptr(PangoAttrList) plain = pango_attr_list_new();
  g_autoptr(PangoAttrIterator) style =
      pango_attr_list_get_iterator(styles != NULL ? styles : plain);
  gboolean was_lowered = FALSE;
  do {
    int from = 0, to = 0;
    pango_attr_iterator_range(style, &from, &to);
    from = MAX(from, start);
    to = MIN(to, end);
    if (from >= to)
      continue;
    gboolean lowered = pango_attr_iterator_get(style, PANGO_ATTR_BASELINE_SHIFT) != NULL;
    g_string_append(out, "<tspan");
    append_style(out, style);
    if (lowered)
      moats_append_decimals(out, " font-size=\"#\"", SUBSCRIPT_SIZE * size);
    if (lowered != was_lowered)
      moats_append_decimals(out, " dy=\"#\"", (lowered ? size : -size) * SUBSCRIPT_DROP);
    was_lowered = lowered;
    g_string_append_c(out, '>');
    append_escaped(out, pango_layout_get_text(layout) + from, to - from);
    g_string_append(out, "</tspan>");
  } while (pango_attr_iterator_next(style));
}

/* Lines break where they do on the screen, and keep their length if a viewer lacks the fonts. */
static void
append_text(GString *out, const MoatsScene *scene, const MoatsShape *shape)
{
  MoatsPoint corner = moats_scene_points(scene, shape)[0];
  PangoLayout *layout = moats_typeset(shape->text, shape->font, scene->theme);
  double size = pango_units_to_double(
      pango_font_description_get_size(pango_layout_get_font_description(layout)));
  g_autoptr(PangoLayoutIter) lines = pango_layout_get_iter(layout);
  do {
    const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(lines);
    PangoRectangle extents;
    pango_layout_iter_get_line_extents(lines, NULL, &extents);
    int end = line->start_index + line->length;
    while (end > line->start_index && pango_layout_get_text(layout)[end - 1] == ' ')
      end--;
    moats_append_decimals(out, "<text x=\"#\" y=\"#\" font-size=\"#\" textLength=\"#\"",
                          corner.x + pango_units_to_double(extents.x),
                          corner.y + pango_units_to_double(pango_layout_iter_get_baseline(lines)),
                          size, pango_units_to_double(extents.width));
    append_colour(out, "fill", shape->pen.colour);
    g_string_append(out, " lengthAdjust=\"spacingAndGlyphs\">");
    append_spans(out, layout, line->start_index, end, size);
    g_string_append(out, "</text>\n");
  } while (pango_layout_iter_next_line(lines));
}

static void
append_shape(GString *out, const MoatsScene *scene, guint index)
{
  const MoatsShape *shape = moats_scene_shape(scene, index);
  switch (shape->kind) {
  case MOATS_SHAPE_TEXT:
    append_text(out, scene, shape);
    break;
  case MOATS_SHAPE_CLIP:
    g_string_append_printf(out, "<clipPath id=\"clip%u\">", index);
    append_outline(out, shape, moats_scene_points(scene, shape));
    g_string_append_printf(out, "/></clipPath>\n<g clip-path=\"url(#clip%u)\">\n", index);
    break;
  case MOATS_SHAPE_UNCLIP:
    g_string_append(out, "</g>\n");
    break;
  default:
    append_outline(out, shape, moats_scene_points(scene, shape));
    append_pen(out, shape->pen);
    g_string_append(out, "/>\n");
  }
}

char *
moats_scene_to_svg(const MoatsScene *scene, MoatsPoint size, const char *title)
{
  GString *out = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  moats_append_decimals(out,
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"#\" height=\"#\" "
                        "viewBox=\"0 0 # #\"\n     fill=\"none\" stroke-linejoin=\"round\" "
                        "xml:space=\"preserve\"\n     font-family=\"" FONTS "\">\n<title>",
                        size.x, size.y, size.x, size.y);
  g_autofree char *rich_title = moats_text_new(MOATS_TEXT_PROSE, title);
  g_autofree char *clean_title = moats_text_to_plain(rich_title);
  append_escaped(out, clean_title, -1);
  g_string_append(out, "</title>\n");
  for (guint i = 0; i < scene->shapes->len; i++)
    append_shape(out, scene, i);
  g_string_append(out, "</svg>\n");
  return g_string_free(out, FALSE);
}
