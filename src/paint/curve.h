/* Cubic Bézier curves, from t = 0 at the tail of an arc to t = 1 at its head. */
#pragma once

#include "base/point.h"

typedef struct {
  MoatsPoint points[4];
} MoatsCurve;

static inline MoatsCurve
moats_curve_straight(MoatsPoint from, MoatsPoint to)
{
  return (MoatsCurve){ { from, moats_point_mix(from, to, 1 / 3.0),
                         moats_point_mix(from, to, 2 / 3.0), to } };
}

/* Makes a parabola whose middle is `bulge` to the side of the straight line. */
MoatsCurve moats_curve_bent(MoatsPoint from, MoatsPoint to, double bulge);

/* Makes a loop that leaves `at` and comes back, reaching `size` along a unit vector. */
MoatsCurve moats_curve_loop(MoatsPoint at, MoatsPoint direction, double size);

MoatsPoint moats_curve_point(const MoatsCurve *self, double t);
MoatsPoint moats_curve_direction(const MoatsCurve *self, double t);
MoatsCurve moats_curve_part(const MoatsCurve *self, double from, double to);
MoatsBox moats_curve_bounds(const MoatsCurve *self);

/* Estimates how much of t lies within `radius` of an end. It is accurate while that is little. */
double moats_curve_share_near_end(const MoatsCurve *self, gboolean head, double radius);

double moats_curve_distance(const MoatsCurve *self, MoatsPoint point);

/* Finds the shares of a segment at which it enters and leaves a box, or returns FALSE. */
gboolean moats_clip_segment(MoatsPoint from, MoatsPoint to, MoatsBox box, double *enter,
                            double *leave);

/* This is the curve of all animations: it rises smoothly from 0 at `start` to 1 at `end`. */
static inline double
moats_ease(double progress, double start, double end)
{
  double share = CLAMP((progress - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}
