#include "paint/scene.h"

#define LEAST_VISIBLE_ALPHA 0.004
#define LEAST_FONT 7.0
#define SHRINKAGE 0.94

MoatsScene *
moats_scene_new(const MoatsTheme *theme)
{
  MoatsScene *self = g_new0(MoatsScene, 1);
  self->theme = theme;
  self->shapes = g_array_new(FALSE, FALSE, sizeof(MoatsShape));
  self->points = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  self->texts = g_string_chunk_new(1024);
  return self;
}

void
moats_scene_free(MoatsScene *self)
{
  g_array_unref(self->shapes);
  g_array_unref(self->points);
  g_string_chunk_free(self->texts);
  g_free(self->packed_shapes);
  g_free(self);
}

void
moats_scene_start_frame(MoatsScene *self, const MoatsTheme *theme)
{
  self->theme = theme;
  self->subject = MOATS_NO_SUBJECT;
  self->for_screen = TRUE;
  self->n_packed = 0;
  g_array_set_size(self->shapes, 0);
  g_array_set_size(self->points, 0);
  g_string_chunk_clear(self->texts);
}

static void
add_shape(MoatsScene *self, MoatsShape shape, const MoatsPoint *points, guint n_points)
{
  if (shape.pen.colour.alpha < LEAST_VISIBLE_ALPHA)
    return;
  shape.subject = self->subject;
  shape.first_point = self->points->len;
  shape.n_points = n_points;
  g_array_append_vals(self->points, points, n_points);
  g_array_append_val(self->shapes, shape);
}

static void
add_boxed_shape(MoatsScene *self, MoatsShape shape, MoatsBox box)
{
  add_shape(self, shape, (MoatsPoint[]){ { box.x0, box.y0 }, { box.x1, box.y1 } }, 2);
}

void
moats_scene_add_disc(MoatsScene *self, MoatsPoint centre, double radius, MoatsPen pen)
{
  if (radius > 0)
    add_shape(self, (MoatsShape){ MOATS_SHAPE_DISC, .pen = pen, .radius = radius }, &centre, 1);
}

void
moats_scene_add_box(MoatsScene *self, MoatsBox box, double radius, MoatsPen pen)
{
  double shorter_side = MIN(moats_box_width(box), moats_box_height(box));
  if (shorter_side > 0)
    add_boxed_shape(
        self, (MoatsShape){ MOATS_SHAPE_BOX, .pen = pen, .radius = MIN(radius, shorter_side / 2) },
        box);
}

void
moats_scene_add_segment(MoatsScene *self, MoatsPoint from, MoatsPoint to, MoatsPen pen)
{
  moats_scene_add_line(self, (MoatsPoint[]){ from, to }, 2, pen);
}

void
moats_scene_add_line(MoatsScene *self, const MoatsPoint *points, guint n_points, MoatsPen pen)
{
  if (n_points >= 2)
    add_shape(self, (MoatsShape){ MOATS_SHAPE_LINE, .pen = pen }, points, n_points);
}

void
moats_scene_add_polygon(MoatsScene *self, const MoatsPoint *points, guint n_points, MoatsPen pen)
{
  if (n_points >= 3)
    add_shape(self, (MoatsShape){ MOATS_SHAPE_POLYGON, .pen = pen }, points, n_points);
}

void
moats_scene_add_curve(MoatsScene *self, const MoatsCurve *curve, MoatsPen pen)
{
  add_shape(self, (MoatsShape){ MOATS_SHAPE_CURVE, .pen = pen }, curve->points, 4);
}

void
moats_scene_clip(MoatsScene *self, MoatsBox box)
{
  add_boxed_shape(self, (MoatsShape){ MOATS_SHAPE_CLIP, .pen = moats_fill(self->theme->ink) }, box);
}

void
moats_scene_unclip(MoatsScene *self)
{
  add_shape(self, (MoatsShape){ MOATS_SHAPE_UNCLIP, .pen = moats_fill(self->theme->ink) }, NULL, 0);
}

MoatsShape
moats_packed_shape_unpack(const MoatsPackedShape *packed, MoatsPart part, MoatsPoint points[2])
{
  MoatsShape shape = { MOATS_SHAPE_LINE,
                       { part, packed->index },
                       moats_fill(moats_colour_unpack(packed->colour)),
                       .n_points = 2 };
  points[0] = moats_packed_shape_from(packed);
  points[1] = moats_packed_shape_to(packed);
  if (packed->kind == MOATS_PACKED_LINE) {
    shape.pen.width = 2 * packed->radius;
  } else if (packed->kind == MOATS_PACKED_DISC) {
    shape.kind = MOATS_SHAPE_DISC;
    shape.n_points = 1;
    shape.radius = packed->radius;
  } else {
    shape.kind = MOATS_SHAPE_BOX;
    points[0] = moats_point_step(points[0], (MoatsPoint){ -1, -1 }, packed->radius);
    points[1] = moats_point_step(points[1], (MoatsPoint){ 1, 1 }, packed->radius);
  }
  return shape;
}

MoatsPackedShape *
moats_scene_begin_packed_shapes(MoatsScene *self, guint most)
{
  if (self->n_packed + most >= self->packed_capacity) {
    self->packed_capacity = self->n_packed + most + most / 2 + 1;
    self->packed_shapes = g_renew(MoatsPackedShape, self->packed_shapes, self->packed_capacity);
  }
  return self->packed_shapes + self->n_packed;
}

void
moats_scene_end_packed_shapes(MoatsScene *self, MoatsPart part, const MoatsPackedShape *end)
{
  const MoatsPackedShape *first = self->packed_shapes + self->n_packed;
  if (self->for_screen && end > first) {
    MoatsShape shape = { MOATS_SHAPE_PACKED, .packed_part = part, .first_packed = self->n_packed,
                         .n_packed = (guint)(end - first) };
    g_array_append_val(self->shapes, shape);
    self->n_packed += shape.n_packed;
    return;
  }
  for (const MoatsPackedShape *packed = first; packed < end; packed++) {
    MoatsPoint points[2];
    MoatsShape shape = moats_packed_shape_unpack(packed, part, points);
    self->subject = shape.subject;
    add_shape(self, shape, points, shape.n_points);
  }
}

MoatsBox
moats_scene_add_text(MoatsScene *self, const char *text, MoatsFont font, MoatsPoint at,
                     MoatsPoint anchor, MoatsColour colour)
{
  MoatsPoint size = moats_measure_text(text, font);
  MoatsPoint corner = { at.x - size.x * anchor.x, at.y - size.y * anchor.y };
  MoatsBox box = { corner.x, corner.y, corner.x + size.x, corner.y + size.y };
  add_boxed_shape(self,
                  (MoatsShape){ MOATS_SHAPE_TEXT, .pen = moats_fill(colour),
                                .text = g_string_chunk_insert(self->texts, text), .font = font },
                  box);
  return box;
}

MoatsBox
moats_scene_add_fitted_text(MoatsScene *self, const char *text, double size, double width,
                            MoatsPoint at, MoatsPoint anchor, MoatsColour colour)
{
  MoatsFont font = { size, 0 };
  double natural = moats_measure_text(text, font).x;
  /* The typesetter rounds sizes to half pixels. */
  if (natural > width)
    font.size = floor(2 * size * width / natural) / 2;
  return moats_scene_add_text(self, text, font, at, anchor, colour);
}

double
moats_fit_paragraph(MoatsBox box, double size, const char *text)
{
  MoatsFont font = { size, moats_box_width(box) };
  while (font.size > LEAST_FONT && moats_measure_text(text, font).y > moats_box_height(box))
    font.size *= SHRINKAGE;
  return font.size;
}

void
moats_scene_add_paragraph(MoatsScene *self, MoatsBox box, double size, const char *text,
                          MoatsColour colour)
{
  MoatsFont font = { moats_fit_paragraph(box, size, text), moats_box_width(box) };
  moats_scene_add_text(self, text, font, (MoatsPoint){ box.x0, box.y0 }, MOATS_ANCHOR_TOP_LEFT,
                       colour);
}

MoatsBox
moats_scene_bounds_of(const MoatsScene *self, const MoatsShape *shape)
{
  const MoatsPoint *points = moats_scene_points(self, shape);
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint i = 0; i < shape->n_points; i++)
    box = moats_box_include(box, points[i]);
  return moats_box_grow(box, shape->pen.width / 2 +
                                 (shape->kind == MOATS_SHAPE_DISC ? shape->radius : 0));
}

static gboolean
polygon_holds(const MoatsPoint *points, guint n_points, MoatsPoint point)
{
  gboolean inside = FALSE;
  for (guint i = 0; i < n_points; i++) {
    MoatsPoint a = points[i], b = points[(i + 1) % n_points];
    if ((a.y > point.y) != (b.y > point.y) &&
        point.x < moats_mix(a.x, b.x, (point.y - a.y) / (b.y - a.y)))
      inside = !inside;
  }
  return inside;
}

static gboolean
shape_is_at(const MoatsScene *self, const MoatsShape *shape, MoatsPoint point, double tolerance)
{
  if (!moats_box_holds(moats_box_grow(moats_scene_bounds_of(self, shape), tolerance), point))
    return FALSE;
  const MoatsPoint *points = moats_scene_points(self, shape);
  double reach = shape->pen.width / 2 + tolerance;
  switch (shape->kind) {
  case MOATS_SHAPE_DISC:
    return moats_point_distance(points[0], point) <= shape->radius + reach;
  case MOATS_SHAPE_CURVE:
    return moats_curve_distance(&(MoatsCurve){ { points[0], points[1], points[2], points[3] } },
                                point) <= reach;
  case MOATS_SHAPE_LINE:
    for (guint i = 1; i < shape->n_points; i++)
      if (moats_segment_distance(points[i - 1], points[i], point) <= reach)
        return TRUE;
    return FALSE;
  case MOATS_SHAPE_POLYGON:
    return polygon_holds(points, shape->n_points, point);
  default:
    return TRUE;
  }
}

/* Returns NULL if no packed shape is within `tolerance`. */
static const MoatsPackedShape *
pick_packed_shape(const MoatsScene *self, const MoatsShape *shape, MoatsPoint point,
                  double tolerance)
{
  const MoatsPackedShape *nearest = NULL;
  for (guint i = 0; i < shape->n_packed; i++) {
    const MoatsPackedShape *packed = &self->packed_shapes[shape->first_packed + i];
    MoatsPoint from = moats_packed_shape_from(packed), to = moats_packed_shape_to(packed);
    if (fabs(from.x + to.x - 2 * point.x) > fabs(from.x - to.x) + 2 * (packed->radius + tolerance))
      continue;
    double distance = moats_segment_distance(from, to, point) - packed->radius;
    if (distance <= tolerance) {
      nearest = packed;
      tolerance = distance;
    }
  }
  return nearest;
}

MoatsSubject
moats_scene_pick(const MoatsScene *self, MoatsPoint point, double tolerance)
{
  for (guint i = self->shapes->len; i-- > 0;) {
    const MoatsShape *shape = moats_scene_shape(self, i);
    const MoatsPackedShape *packed = shape->packed_part != MOATS_PART_NONE
                                         ? pick_packed_shape(self, shape, point, tolerance)
                                         : NULL;
    if (packed != NULL)
      return (MoatsSubject){ shape->packed_part, packed->index };
    if (shape->subject.part != MOATS_PART_NONE && shape_is_at(self, shape, point, tolerance))
      return shape->subject;
  }
  return MOATS_NO_SUBJECT;
}
