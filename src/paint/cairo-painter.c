#include "paint/cairo-painter.h"

static void
trace_box(cairo_t *cr, MoatsPoint low, MoatsPoint high, double radius)
{
  if (radius < 0.5) {
    cairo_rectangle(cr, low.x, low.y, high.x - low.x, high.y - low.y);
    return;
  }
  cairo_arc(cr, high.x - radius, low.y + radius, radius, -G_PI_2, 0);
  cairo_arc(cr, high.x - radius, high.y - radius, radius, 0, G_PI_2);
  cairo_arc(cr, low.x + radius, high.y - radius, radius, G_PI_2, G_PI);
  cairo_arc(cr, low.x + radius, low.y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path(cr);
}

static void
trace_outline(cairo_t *cr, const MoatsShape *shape, const MoatsPoint *points)
{
  if (shape->kind == MOATS_SHAPE_DISC) {
    cairo_arc(cr, points[0].x, points[0].y, shape->radius, 0, 2 * G_PI);
  } else if (shape->kind == MOATS_SHAPE_BOX) {
    trace_box(cr, points[0], points[1], shape->radius);
  } else if (shape->kind == MOATS_SHAPE_CURVE) {
    cairo_move_to(cr, points[0].x, points[0].y);
    cairo_curve_to(cr, points[1].x, points[1].y, points[2].x, points[2].y, points[3].x,
                   points[3].y);
  } else {
    for (guint i = 0; i < shape->n_points; i++)
      cairo_line_to(cr, points[i].x, points[i].y);
    if (shape->kind == MOATS_SHAPE_POLYGON)
      cairo_close_path(cr);
  }
}

static void
apply_pen(cairo_t *cr, MoatsPen pen)
{
  if (pen.width == 0) {
    cairo_fill(cr);
    return;
  }
  cairo_set_line_cap(cr,
                     moats_pen_has_round_ends(pen) ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width(cr, pen.width);
  double dashes[] = { moats_pen_dashes(pen).x, moats_pen_dashes(pen).y };
  cairo_set_dash(cr, dashes, pen.dashed ? 2 : 0, 0);
  cairo_stroke(cr);
}

static void
set_colour(cairo_t *cr, MoatsColour colour)
{
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

static void
paint_packed_shapes(cairo_t *cr, const MoatsScene *scene, const MoatsShape *batch)
{
  for (guint i = 0; i < batch->n_packed; i++) {
    MoatsPoint points[2];
    MoatsShape shape = moats_packed_shape_unpack(&scene->packed_shapes[batch->first_packed + i],
                                                 batch->packed_part, points);
    set_colour(cr, shape.pen.colour);
    trace_outline(cr, &shape, points);
    apply_pen(cr, shape.pen);
  }
}

void
moats_paint_shape(cairo_t *cr, const MoatsScene *scene, const MoatsShape *shape)
{
  const MoatsPoint *points = moats_scene_points(scene, shape);
  set_colour(cr, shape->pen.colour);
  switch (shape->kind) {
  case MOATS_SHAPE_TEXT:
    cairo_move_to(cr, points[0].x, points[0].y);
    pango_cairo_show_layout(cr, moats_typeset(shape->text, shape->font, scene->theme));
    cairo_new_path(cr);
    break;
  case MOATS_SHAPE_CLIP:
    cairo_save(cr);
    trace_box(cr, points[0], points[1], 0);
    cairo_clip(cr);
    break;
  case MOATS_SHAPE_UNCLIP:
    cairo_restore(cr);
    break;
  case MOATS_SHAPE_PACKED:
    paint_packed_shapes(cr, scene, shape);
    break;
  default:
    trace_outline(cr, shape, points);
    apply_pen(cr, shape->pen);
  }
}

void
moats_paint_scene(cairo_t *cr, const MoatsScene *scene)
{
  cairo_save(cr);
  cairo_new_path(cr);
  for (guint i = 0; i < scene->shapes->len; i++)
    moats_paint_shape(cr, scene, moats_scene_shape(scene, i));
  cairo_restore(cr);
}
