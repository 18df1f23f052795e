/* Vector arithmetic on MoatsPoint. */
#pragma once

#include "base/point.h"

static inline MoatsPoint
moats_vector(MoatsPoint from, MoatsPoint to)
{
  return (MoatsPoint){ to.x - from.x, to.y - from.y };
}

static inline MoatsPoint
moats_vector_scale(MoatsPoint vector, double factor)
{
  return (MoatsPoint){ vector.x * factor, vector.y * factor };
}

static inline double
moats_vector_dot(MoatsPoint a, MoatsPoint b)
{
  return a.x * b.x + a.y * b.y;
}

/* The result is positive if `b` points to the left of `a`. */
static inline double
moats_vector_cross(MoatsPoint a, MoatsPoint b)
{
  return a.x * b.y - a.y * b.x;
}

/* Returns whether the line through `from` and `to` passes strictly between `a` and `b`. */
static inline gboolean
moats_line_separates(MoatsPoint from, MoatsPoint to, MoatsPoint a, MoatsPoint b)
{
  MoatsPoint line = moats_vector(from, to);
  double side = moats_vector_cross(line, moats_vector(from, a));
  return side * moats_vector_cross(line, moats_vector(from, b)) < 0;
}
