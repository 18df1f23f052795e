#include "paint/raster/outline.h"

#define TOLERANCE 0.05
#define MOST_CHORDS 256
#define SHORTEST_CHORD 1e-6
#define GENTLE_TURN 0.95 /* the cosine above which a mitre looks like a round join */

static inline MoatsPoint
point_at(const GArray *path, guint position)
{
  return g_array_index(path, MoatsPoint, position);
}

/* Repeated points are skipped, since a chord of no length has no direction. */
static inline void
add_point(GArray *path, MoatsPoint point)
{
  if (path->len > 0 && fabs(point.x - point_at(path, path->len - 1).x) +
                               fabs(point.y - point_at(path, path->len - 1).y) <
                           SHORTEST_CHORD)
    return;
  g_array_append_val(path, point);
}

static inline MoatsPoint
scaled(MoatsPoint point, double scale)
{
  return (MoatsPoint){ point.x * scale, point.y * scale };
}

/* The arc starts at the unit vector `direction` and turns clockwise on the screen. */
static void
add_arc(GArray *path, MoatsPoint centre, double radius, MoatsPoint direction, double angle)
{
  int n_chords = (int)fmin(fabs(angle) * sqrt(radius / (8 * TOLERANCE)), MOST_CHORDS) + 1;
  double cosine = cos(angle / n_chords), sine = sin(angle / n_chords);
  for (int i = 0; i <= n_chords; i++) {
    add_point(path, moats_point_step(centre, direction, radius));
    direction = moats_point_step(scaled(direction, cosine), moats_point_normal(direction), sine);
  }
}

static void
add_box(GArray *path, MoatsPoint low, MoatsPoint high, double radius)
{
  MoatsBox inner = moats_box_grow(moats_box_spanning(low, high), -radius);
  add_arc(path, (MoatsPoint){ inner.x1, inner.y0 }, radius, (MoatsPoint){ 0, -1 }, G_PI_2);
  add_arc(path, (MoatsPoint){ inner.x1, inner.y1 }, radius, (MoatsPoint){ 1, 0 }, G_PI_2);
  add_arc(path, (MoatsPoint){ inner.x0, inner.y1 }, radius, (MoatsPoint){ 0, 1 }, G_PI_2);
  add_arc(path, (MoatsPoint){ inner.x0, inner.y0 }, radius, (MoatsPoint){ -1, 0 }, G_PI_2);
  add_point(path, point_at(path, 0));
}

/* The number of chords is Wang's bound. */
static void
add_curve(GArray *path, const MoatsPoint *p, double scale)
{
  double bend = MAX(moats_point_distance(moats_point_mix(p[0], p[2], 0.5), p[1]),
                    moats_point_distance(moats_point_mix(p[1], p[3], 0.5), p[2]));
  int n_chords = (int)fmin(sqrt(1.5 * bend * scale / TOLERANCE), MOST_CHORDS) + 1;
  MoatsCurve curve = { { p[0], p[1], p[2], p[3] } };
  for (int i = 0; i <= n_chords; i++)
    add_point(path, scaled(moats_curve_point(&curve, (double)i / n_chords), scale));
}

void
moats_flatten_shape(const MoatsShape *shape, const MoatsPoint *points, double scale, GArray *path)
{
  if (shape->kind == MOATS_SHAPE_DISC) {
    add_arc(path, scaled(points[0], scale), shape->radius * scale, (MoatsPoint){ 1, 0 }, 2 * G_PI);
  } else if (shape->kind == MOATS_SHAPE_BOX) {
    add_box(path, scaled(points[0], scale), scaled(points[1], scale), shape->radius * scale);
  } else if (shape->kind == MOATS_SHAPE_CURVE) {
    add_curve(path, points, scale);
  } else {
    for (guint i = 0; i < shape->n_points; i++)
      add_point(path, scaled(points[i], scale));
    if (shape->kind == MOATS_SHAPE_POLYGON)
      add_point(path, point_at(path, 0));
  }
}

void
moats_walk_path(const GArray *path, double *place, double length, GArray *stretch)
{
  for (guint i = (guint)*place; i + 1 < path->len && length > 0; i++) {
    MoatsPoint from = point_at(path, i), to = point_at(path, i + 1);
    double whole = moats_point_distance(from, to), start = *place - i;
    double end = MIN(start + length / whole, 1);
    add_point(stretch, moats_point_mix(from, to, start));
    add_point(stretch, moats_point_mix(from, to, end));
    length = end < 1 ? 0 : length - (1 - start) * whole;
    *place = i + end;
  }
}

/* `before` and `after` point from the path to this side of the stroke. */
static void
add_join(GArray *outline, MoatsPoint at, MoatsPoint before, MoatsPoint after, double radius)
{
  double cosine = before.x * after.x + before.y * after.y;
  double sine = before.x * after.y - before.y * after.x;
  if (cosine > GENTLE_TURN) {
    add_point(outline,
              moats_point_step(at, moats_point_step(before, after, 1), radius / (1 + cosine)));
  } else if (sine <= 0) {
    add_arc(outline, at, radius, before, -fabs(atan2(sine, cosine)));
  } else {
    add_point(outline, moats_point_step(at, before, radius));
    add_point(outline, at);
    add_point(outline, moats_point_step(at, after, radius));
  }
}

static inline MoatsPoint
side_of(MoatsPoint from, MoatsPoint to)
{
  return moats_point_normal(moats_point_direction(from, to));
}

/* Adds one side of an open stroke, and the cap at its end. */
static void
add_side(GArray *outline, const GArray *path, gboolean back, double radius, gboolean round_end)
{
  guint last = path->len - 1;
  MoatsPoint start = point_at(path, back ? last : 0), at = point_at(path, back ? last - 1 : 1);
  MoatsPoint side = side_of(start, at);
  add_point(outline, moats_point_step(start, side, radius));
  for (guint i = 2; i <= last; i++) {
    MoatsPoint next = point_at(path, back ? last - i : i), next_side = side_of(at, next);
    add_join(outline, at, side, next_side, radius);
    at = next;
    side = next_side;
  }
  if (round_end)
    add_arc(outline, at, radius, side, -G_PI);
  else
    add_point(outline, moats_point_step(at, side, radius));
}

/* Adds one side of a closed stroke. The edges that lead to the other side and back cancel out. */
static void
add_loop(GArray *outline, const GArray *path, gboolean back, double radius)
{
  guint last = path->len - 1, start = outline->len;
  MoatsPoint at = point_at(path, 0), side = side_of(point_at(path, back ? 1 : last - 1), at);
  for (guint i = 1; i <= last; i++) {
    MoatsPoint next = point_at(path, back ? last - i : i), next_side = side_of(at, next);
    add_join(outline, at, side, next_side, radius);
    at = next;
    side = next_side;
  }
  add_point(outline, point_at(outline, MIN(start, outline->len - 1)));
}

void
moats_outline_stroke(const GArray *path, double width, gboolean round_ends, GArray *outline)
{
  if (moats_point_distance(point_at(path, 0), point_at(path, path->len - 1)) < SHORTEST_CHORD) {
    add_loop(outline, path, FALSE, width / 2);
    add_loop(outline, path, TRUE, width / 2);
    return;
  }
  add_side(outline, path, FALSE, width / 2, round_ends);
  add_side(outline, path, TRUE, width / 2, round_ends);
}
