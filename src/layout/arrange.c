#include "layout/arrange.h"

#include "layout/quadratic.h"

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
turned(MoatsPoint point, MoatsPoint turn)
{
  return (MoatsPoint){ point.x * turn.x - point.y * turn.y, point.x * turn.y + point.y * turn.x };
}

typedef struct {
  double angle, height, middle;
} Pose;

static void
try_angle(const MoatsComponent *component, double angle, Pose *best)
{
  MoatsPoint turn = { cos(angle), sin(angle) };
  MoatsBox box = MOATS_BOX_EMPTY;
  for (guint v = 0; v < component->n_vertices; v++)
    box = moats_box_include(box, turned(component->points[v], turn));
  if (moats_box_height(box) < best->height)
    *best = (Pose){ angle, moats_box_height(box), moats_box_centre(box).y };
}

static Pose
find_lowest_pose(const MoatsComponent *component)
{
  Pose best = { .height = INFINITY };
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

static MoatsQuadratic
measure_spread(const MoatsComponent *component)
{
  MoatsPoint mean = moats_component_mean(component);
  MoatsQuadratic spread = { 0 };
  for (guint v = 0; v < component->n_vertices; v++)
    moats_quadratic_add_square(&spread, moats_vector(mean, component->points[v]), 1);
  return spread;
}

static gboolean
has_straight_sides(const MoatsComponent *component, Pose pose)
{
  MoatsPoint turn = { cos(pose.angle), sin(pose.angle) };
  guint n_along = 0;
  for (guint v = 0; v < component->n_vertices; v++)
    if (fabs(turned(component->points[v], turn).y - pose.middle) >= (0.5 - SIDE_BAND) * pose.height)
      n_along++;
  return n_along > STRAIGHT_SIDES * sqrt(component->n_vertices);
}

/* The lowest rotation suits a grid, but two outlying vertices may decide it and tilt the rest. */
static double
choose_angle(const MoatsComponent *component)
{
  Pose lowest = find_lowest_pose(component), level = { .height = INFINITY };
  if (has_straight_sides(component, lowest))
    return lowest.angle;
  MoatsQuadratic spread = measure_spread(component);
  if (hypot(spread.xx - spread.yy, 2 * spread.xy) > LEAST_ELONGATION * (spread.xx + spread.yy))
    try_angle(component, -atan2(2 * spread.xy, spread.xx - spread.yy) / 2, &level);
  return level.height < MOST_EXTRA_HEIGHT * lowest.height ? level.angle : lowest.angle;
}

void
moats_lay_flat(MoatsComponent *component)
{
  MoatsPoint *points = component->points;
  double angle = choose_angle(component);
  MoatsPoint turn = { cos(angle), sin(angle) };
  for (guint v = 0; v < component->n_vertices; v++)
    points[v] = turned(points[v], turn);

  MoatsPoint centre = moats_box_centre(moats_component_box(component));
  MoatsPoint mirror = { points[0].x > centre.x ? -1 : 1, points[0].y < centre.y ? -1 : 1 };
  for (guint v = 0; v < component->n_vertices; v++)
    points[v] = (MoatsPoint){ points[v].x * mirror.x, points[v].y * mirror.y };
}

typedef struct {
  MoatsComponent *component;
  MoatsBox room;
} Parcel;

static int
taller_first(gconstpointer a, gconstpointer b)
{
  double left = moats_box_height(((const Parcel *)a)->room);
  double right = moats_box_height(((const Parcel *)b)->room);
  return (left < right) - (left > right);
}

static void
move_top_left_to(const Parcel *parcel, MoatsPoint corner)
{
  MoatsPoint shift = { corner.x - parcel->room.x0, corner.y - parcel->room.y1 };
  MoatsComponent *component = parcel->component;
  for (guint v = 0; v < component->n_vertices; v++)
    component->points[v] = moats_point_step(component->points[v], shift, 1);
}

void
moats_pack_in_rows(GArray *components, double aspect)
{
  g_autoptr(GArray) parcels = g_array_new(FALSE, FALSE, sizeof(Parcel));
  double area = 0, widest = 0;
  for (guint i = 0; i < components->len; i++) {
    MoatsComponent *component = &g_array_index(components, MoatsComponent, i);
    Parcel parcel = { component, moats_box_grow(moats_component_box(component), MARGIN) };
    g_array_append_val(parcels, parcel);
    area += moats_box_width(parcel.room) * moats_box_height(parcel.room);
    widest = MAX(widest, moats_box_width(parcel.room));
  }
  g_array_sort(parcels, taller_first);

  double row_width = MAX(widest, sqrt(area * aspect)), bottom = 0;
  MoatsPoint corner = { 0, 0 };
  for (guint i = 0; i < parcels->len; i++) {
    const Parcel *parcel = &g_array_index(parcels, Parcel, i);
    move_top_left_to(parcel, corner);
    bottom = MIN(bottom, corner.y - moats_box_height(parcel->room));
    corner.x += moats_box_width(parcel->room);
    if (corner.x >= row_width)
      corner = (MoatsPoint){ 0, bottom };
  }
}
