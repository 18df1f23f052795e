#include "paint/curve.h"

#define N_CHORDS 12

MoatsCurve
moats_curve_bent(MoatsPoint from, MoatsPoint to, double bulge)
{
  MoatsPoint side = moats_point_normal(moats_point_direction(from, to));
  return (MoatsCurve){
    { from, moats_point_step(moats_point_mix(from, to, 1 / 3.0), side, bulge / 0.75),
      moats_point_step(moats_point_mix(from, to, 2 / 3.0), side, bulge / 0.75), to }
  };
}

MoatsCurve
moats_curve_loop(MoatsPoint at, MoatsPoint direction, double size)
{
  MoatsPoint beyond = moats_point_step(at, direction, size / 0.75);
  MoatsPoint side = moats_point_normal(direction);
  return (MoatsCurve){ { at, moats_point_step(beyond, side, size),
                         moats_point_step(beyond, side, -size), at } };
}

/* This is de Casteljau's construction with a different parameter at each level. */
static inline MoatsPoint
blossom(const MoatsCurve *self, double first, double second, double third)
{
  const MoatsPoint *p = self->points;
  MoatsPoint a = moats_point_mix(p[0], p[1], first), b = moats_point_mix(p[1], p[2], first);
  MoatsPoint c = moats_point_mix(p[2], p[3], first);
  return moats_point_mix(moats_point_mix(a, b, second), moats_point_mix(b, c, second), third);
}

MoatsPoint
moats_curve_point(const MoatsCurve *self, double t)
{
  return blossom(self, t, t, t);
}

MoatsPoint
moats_curve_direction(const MoatsCurve *self, double t)
{
  return moats_point_direction(blossom(self, t, t, 0), blossom(self, t, t, 1));
}

MoatsCurve
moats_curve_part(const MoatsCurve *self, double from, double to)
{
  return (MoatsCurve){ { blossom(self, from, from, from), blossom(self, from, from, to),
                         blossom(self, from, to, to), blossom(self, to, to, to) } };
}

MoatsBox
moats_curve_bounds(const MoatsCurve *self)
{
  MoatsBox ends = moats_box_spanning(self->points[0], self->points[3]);
  return moats_box_include(moats_box_include(ends, self->points[1]), self->points[2]);
}

double
moats_curve_share_near_end(const MoatsCurve *self, gboolean head, double radius)
{
  MoatsPoint end = self->points[head ? 3 : 0];
  double speed = 3 * moats_point_distance(end, self->points[head ? 2 : 1]);
  if (speed <= radius)
    return 1;
  double guess = radius / speed;
  double reached = moats_point_distance(end, moats_curve_point(self, head ? 1 - guess : guess));
  return reached > 0 ? MIN(guess * radius / reached, 1) : guess;
}

double
moats_curve_distance(const MoatsCurve *self, MoatsPoint point)
{
  double least = INFINITY;
  MoatsPoint from = self->points[0];
  for (int i = 1; i <= N_CHORDS; i++) {
    MoatsPoint to = moats_curve_point(self, (double)i / N_CHORDS);
    least = fmin(least, moats_segment_distance(from, to, point));
    from = to;
  }
  return least;
}

static gboolean
clip_axis(double from, double to, double low, double high, double *enter, double *leave)
{
  if (from == to)
    return from >= low && from <= high;
  double at_low = (low - from) / (to - from), at_high = (high - from) / (to - from);
  *enter = MAX(*enter, MIN(at_low, at_high));
  *leave = MIN(*leave, MAX(at_low, at_high));
  return *enter <= *leave;
}

gboolean
moats_clip_segment(MoatsPoint from, MoatsPoint to, MoatsBox box, double *enter, double *leave)
{
  *enter = 0;
  *leave = 1;
  return clip_axis(from.x, to.x, box.x0, box.x1, enter, leave) &&
         clip_axis(from.y, to.y, box.y0, box.y1, enter, leave);
}
