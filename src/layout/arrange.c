/* Rigid motions that fit finished drawings to a screen. */
#include "layout/layout-private.h"
#include "layout/vector.h"

#define COARSE_ANGLES 36
#define FINEST_ANGLE 1e-5
#define MARGIN 0.5 /* around each component, in edges */

/* The long axis is levelled if it is at least this distinct and adds at most this much height. */
#define LEAST_ELONGATION 0.15
#define MOST_EXTRA_HEIGHT 1.2

/* Sides count as straight if this many times √vertices lie in the bands along them. */
#define STRAIGHT_SIDES 1.5
#define SIDE_BAND 0.03 /* of the height */

static MoatsPoint
rotate(MoatsPoint point, MoatsPoint direction)
{
  return (MoatsPoint){ point.x * direction.x - point.y * direction.y,
                       point.x * direction.y + point.y * direction.x };
}

typedef struct {
  double angle, height, middle;
} Rotation;

static void
try_angle(const MoatsComponent *component, double angle, Rotation *best)
{
  MoatsPoint direction = { cos(angle), sin(angle) };
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint v = 0; v < component->n_vertices; v++)
    box = moats_box_include(box, rotate(component->points[v], direction));
  if (moats_box_height(box) < best->height)
    *best = (Rotation){ angle, moats_box_height(box), moats_box_centre(box).y };
}

static Rotation
find_lowest_rotation(const MoatsComponent *component)
{
  Rotation best = { .height = INFINITY };
  double step = G_PI / COARSE_ANGLES;
  for (int i = 0; i < COARSE_ANGLES; i++)
    try_angle(component, i * step, &best);
  while (step > FINEST_ANGLE) {
    step /= 2;
    double middle = best.angle;
    try_angle(component, middle - step, &best);
    try_angle(component, middle + step, &best);
  }
  return best;
}

static gboolean
has_straight_sides(const MoatsComponent *component, Rotation rotation)
{
  MoatsPoint direction = { cos(rotation.angle), sin(rotation.angle) };
  guint n_along = 0;
  for (guint v = 0; v < component->n_vertices; v++)
    if (fabs(rotate(component->points[v], direction).y - rotation.middle) >=
        (0.5 - SIDE_BAND) * rotation.height)
      n_along++;
  return n_along > STRAIGHT_SIDES * sqrt(component->n_vertices);
}

/* The lowest rotation suits a grid, but two outlying vertices may decide it and tilt the rest. */
static double
choose_angle(const MoatsComponent *component)
{
  Rotation lowest = find_lowest_rotation(component), level = { .height = INFINITY };
  if (has_straight_sides(component, lowest))
    return lowest.angle;
  MoatsPoint mean = moats_component_mean(component);
  MoatsQuadratic covariance = { 0 };
  for (guint v = 0; v < component->n_vertices; v++)
    moats_quadratic_add_square(&covariance, moats_vector(mean, component->points[v]), 1);
  if (hypot(covariance.xx - covariance.yy, 2 * covariance.xy) >
      LEAST_ELONGATION * (covariance.xx + covariance.yy))
    try_angle(component, -atan2(2 * covariance.xy, covariance.xx - covariance.yy) / 2, &level);
  return level.height < MOST_EXTRA_HEIGHT * lowest.height ? level.angle : lowest.angle;
}

void
moats_rotate_to_level(MoatsComponent *component)
{
  MoatsPoint *points = component->points;
  double angle = choose_angle(component);
  MoatsPoint direction = { cos(angle), sin(angle) };
  for (guint v = 0; v < component->n_vertices; v++)
    points[v] = rotate(points[v], direction);

  MoatsPoint centre = moats_box_centre(moats_component_box(component));
  MoatsPoint mirror = { points[0].x > centre.x ? -1 : 1, points[0].y < centre.y ? -1 : 1 };
  for (guint v = 0; v < component->n_vertices; v++)
    points[v] = (MoatsPoint){ points[v].x * mirror.x, points[v].y * mirror.y };
}

typedef struct {
  MoatsComponent *component;
  MoatsBox box;
} Placement;

static int
taller_first(gconstpointer a, gconstpointer b)
{
  double left = moats_box_height(((const Placement *)a)->box);
  double right = moats_box_height(((const Placement *)b)->box);
  return (left < right) - (left > right);
}

void
moats_pack_in_rows(GArray *components, double aspect)
{
  g_autoptr(GArray) placements = g_array_new(FALSE, FALSE, sizeof(Placement));
  double area = 0, widest = 0;
  for (guint i = 0; i < components->len; i++) {
    MoatsComponent *component = &g_array_index(components, MoatsComponent, i);
    Placement placement = { component, moats_box_grow(moats_component_box(component), MARGIN) };
    g_array_append_val(placements, placement);
    area += moats_box_width(placement.box) * moats_box_height(placement.box);
    widest = MAX(widest, moats_box_width(placement.box));
  }
  g_array_sort(placements, taller_first);

  double row_width = MAX(widest, sqrt(area * aspect)), bottom = 0;
  MoatsPoint corner = { 0, 0 }; /* the top left of the next component */
  for (guint i = 0; i < placements->len; i++) {
    const Placement *placement = &g_array_index(placements, Placement, i);
    MoatsComponent *component = placement->component;
    MoatsPoint shift = { corner.x - placement->box.x0, corner.y - placement->box.y1 };
    for (guint v = 0; v < component->n_vertices; v++)
      component->points[v] = moats_point_step(component->points[v], shift, 1);
    bottom = MIN(bottom, corner.y - moats_box_height(placement->box));
    corner.x += moats_box_width(placement->box);
    if (corner.x >= row_width)
      corner = (MoatsPoint){ 0, bottom };
  }
}
