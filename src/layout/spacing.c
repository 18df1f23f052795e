/* The least distances in a drawing, and the removal of overlaps between vertices. */
#include "layout/layout-private.h"

#define AREA_PER_VERTEX 0.8
#define GOLDEN_ANGLE 2.399963229728653

/* The vertices that have their final place are hashed by square cells one gap wide. */
typedef struct {
  const MoatsPoint *points;
  guint n_chains;
  guint *latest;  /* by chain */
  guint *earlier; /* by vertex: the one before it in its chain */
} Settled;

static guint *
chain_at(const Settled *self, MoatsPoint point, int columns_right, int rows_up)
{
  guint64 column = (guint64)((gint64)floor(point.x / MOATS_LEAST_GAP) + columns_right);
  guint64 row = (guint64)((gint64)floor(point.y / MOATS_LEAST_GAP) + rows_up);
  return &self->latest[(column * G_GUINT64_CONSTANT(2654435761) + row) % self->n_chains];
}

/* Returns a settled vertex that is too near the point, or MOATS_NONE. */
static guint
find_obstacle(const Settled *self, MoatsPoint point)
{
  for (int cell = 0; cell < 9; cell++) {
    guint latest = *chain_at(self, point, cell % 3 - 1, cell / 3 - 1);
    for (guint v = latest; v != MOATS_NONE; v = self->earlier[v])
      if (moats_point_distance(point, self->points[v]) < MOATS_LEAST_GAP)
        return v;
  }
  return MOATS_NONE;
}

/* Tries straight away from the obstacle first, and then along a spiral around it. The spiral's
 * first `n_tried` points are never tried again, so a thousand leaves on one spot stay fast. */
static MoatsPoint
find_free_point(const Settled *self, MoatsPoint wanted, MoatsPoint obstacle, guint *n_tried)
{
  const double clearance = 1.01 * MOATS_LEAST_GAP;
  MoatsPoint point = moats_point_step(obstacle, moats_point_direction(obstacle, wanted), clearance);
  while (find_obstacle(self, point) != MOATS_NONE) {
    double angle = GOLDEN_ANGLE * *n_tried;
    double radius = clearance * sqrt(1 + *n_tried / 2.0);
    point = moats_point_step(obstacle, (MoatsPoint){ cos(angle), sin(angle) }, radius);
    (*n_tried)++;
  }
  return point;
}

/* Returns the area of a disc with the same spread, which a few far vertices do not inflate. */
static double
estimate_area(const MoatsComponent *component)
{
  MoatsPoint mean = moats_component_mean(component);
  double distance = 0;
  for (guint v = 0; v < component->n_vertices; v++)
    distance += moats_point_distance(mean, component->points[v]) / component->n_vertices;
  double radius = 1.5 * distance;
  return G_PI * radius * radius;
}

static void
enlarge_if_crowded(MoatsComponent *component)
{
  double factor = sqrt(AREA_PER_VERTEX * component->n_vertices / estimate_area(component));
  for (guint v = 0; factor > 1 && v < component->n_vertices; v++)
    component->points[v] = moats_point_mix((MoatsPoint){ 0 }, component->points[v], factor);
}

void
moats_space_out(MoatsComponent *component, GCancellable *cancellable)
{
  enlarge_if_crowded(component);

  MoatsPoint *points = component->points;
  guint n_chains = g_spaced_primes_closest(2 * component->n_vertices);
  g_autofree guint *latest = moats_new_unset(n_chains);
  g_autofree guint *earlier = moats_new_unset(component->n_vertices);
  g_autofree guint *n_tried = g_new0(guint, component->n_vertices);
  Settled settled = { points, n_chains, latest, earlier };
  for (guint v = 0; v < component->n_vertices && !g_cancellable_is_cancelled(cancellable); v++) {
    guint obstacle = find_obstacle(&settled, points[v]);
    if (obstacle != MOATS_NONE)
      points[v] = find_free_point(&settled, points[v], points[obstacle], &n_tried[obstacle]);
    guint *chain = chain_at(&settled, points[v], 0, 0);
    earlier[v] = *chain;
    *chain = v;
  }
}
