/* Plane geometry in floating point, for drawing only. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
  double x, y;
} MoatsPoint;

typedef struct {
  double x0, y0, x1, y1;
} MoatsBox;

#define MOATS_BOX_EMPTY ((MoatsBox){ INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline double
moats_mix(double from, double to, double share)
{
  return from + (to - from) * share;
}

static inline MoatsPoint
moats_point_mix(MoatsPoint from, MoatsPoint to, double share)
{
  return (MoatsPoint){ moats_mix(from.x, to.x, share), moats_mix(from.y, to.y, share) };
}

static inline MoatsPoint
moats_point_step(MoatsPoint from, MoatsPoint direction, double length)
{
  return (MoatsPoint){ from.x + direction.x * length, from.y + direction.y * length };
}

static inline double
moats_point_distance(MoatsPoint a, MoatsPoint b)
{
  return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* Returns a unit vector, which points to the right if the points coincide. */
static inline MoatsPoint
moats_point_direction(MoatsPoint from, MoatsPoint to)
{
  double length = moats_point_distance(from, to);
  return length > 0 ? (MoatsPoint){ (to.x - from.x) / length, (to.y - from.y) / length }
                    : (MoatsPoint){ 1, 0 };
}

static inline MoatsPoint
moats_point_normal(MoatsPoint direction)
{
  return (MoatsPoint){ -direction.y, direction.x };
}

/* Returns where the segment is nearest to `point`, from 0 at `from` to 1 at `to`. */
static inline double
moats_segment_project(MoatsPoint from, MoatsPoint to, MoatsPoint point)
{
  double dx = to.x - from.x, dy = to.y - from.y;
  double square = dx * dx + dy * dy;
  double share = square > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / square : 0;
  return CLAMP(share, 0, 1);
}

static inline double
moats_segment_distance(MoatsPoint from, MoatsPoint to, MoatsPoint point)
{
  return moats_point_distance(point,
                              moats_point_mix(from, to, moats_segment_project(from, to, point)));
}

static inline MoatsBox
moats_box_around(MoatsPoint centre, double width, double height)
{
  return (MoatsBox){ centre.x - width / 2, centre.y - height / 2, centre.x + width / 2,
                     centre.y + height / 2 };
}

static inline MoatsBox
moats_box_include(MoatsBox box, MoatsPoint point)
{
  return (MoatsBox){ MIN(box.x0, point.x), MIN(box.y0, point.y), MAX(box.x1, point.x),
                     MAX(box.y1, point.y) };
}

static inline MoatsBox
moats_box_spanning(MoatsPoint a, MoatsPoint b)
{
  return moats_box_include((MoatsBox){ a.x, a.y, a.x, a.y }, b);
}

static inline MoatsBox
moats_box_grow(MoatsBox box, double margin)
{
  return (MoatsBox){ box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin };
}

/* These two cut a row off a box, and return it. */
static inline MoatsBox
moats_box_take_top(MoatsBox *box, double height)
{
  box->y0 += height;
  return (MoatsBox){ box->x0, box->y0 - height, box->x1, box->y0 };
}

static inline MoatsBox
moats_box_take_bottom(MoatsBox *box, double height)
{
  box->y1 -= height;
  return (MoatsBox){ box->x0, box->y1, box->x1, box->y1 + height };
}

static inline double
moats_box_width(MoatsBox box)
{
  return box.x1 - box.x0;
}

static inline double
moats_box_height(MoatsBox box)
{
  return box.y1 - box.y0;
}

static inline MoatsPoint
moats_box_centre(MoatsBox box)
{
  return (MoatsPoint){ (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2 };
}

static inline gboolean
moats_box_overlaps(MoatsBox a, MoatsBox b)
{
  return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

static inline gboolean
moats_box_holds(MoatsBox box, MoatsPoint point)
{
  return point.x >= box.x0 && point.x <= box.x1 && point.y >= box.y0 && point.y <= box.y1;
}

static inline gboolean
moats_box_encloses(MoatsBox outer, MoatsBox inner)
{
  return inner.x0 >= outer.x0 && inner.x1 <= outer.x1 && inner.y0 >= outer.y0 &&
         inner.y1 <= outer.y1;
}
