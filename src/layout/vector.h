/* Vectors and quadratic forms in the plane. */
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

/* A quadratic form in the plane is a symmetric 2 × 2 matrix. */
typedef struct {
  double xx, xy, yy;
} MoatsQuadratic;

/* Adds `weight` times the outer product of `axis` with itself. */
static inline void
moats_quadratic_add_square(MoatsQuadratic *self, MoatsPoint axis, double weight)
{
  self->xx += weight * axis.x * axis.x;
  self->xy += weight * axis.x * axis.y;
  self->yy += weight * axis.y * axis.y;
}

static inline MoatsQuadratic
moats_quadratic_sum(MoatsQuadratic a, MoatsQuadratic b, double weight_of_b)
{
  return (MoatsQuadratic){ a.xx + weight_of_b * b.xx, a.xy + weight_of_b * b.xy,
                           a.yy + weight_of_b * b.yy };
}

static inline MoatsPoint
moats_quadratic_apply(MoatsQuadratic self, MoatsPoint vector)
{
  return (MoatsPoint){ self.xx * vector.x + self.xy * vector.y,
                       self.xy * vector.x + self.yy * vector.y };
}

/* Solves form · x = vector for a positive form, which is damped in case it is nearly singular. */
static inline MoatsPoint
moats_quadratic_solve(MoatsQuadratic self, MoatsPoint vector)
{
  double damping = 1e-12 * (self.xx + self.yy);
  MoatsQuadratic adjugate = { self.yy + damping, -self.xy, self.xx + damping };
  return moats_vector_scale(moats_quadratic_apply(adjugate, vector),
                            1 / (adjugate.xx * adjugate.yy - self.xy * self.xy));
}
