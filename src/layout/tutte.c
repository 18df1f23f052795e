/* Tutte's barycentric drawing of a framed triangulation. */
#include "layout/triangulation.h"
#include "layout/vector.h"

/* The equations count as solved at this share of the first residual. */
#define SOLVED 1e-13
/* All edges to the frame together weigh as much as this many others, times `share`. */
#define FRAME_WEIGHT 6

/* The two coordinates obey the same equations, and are solved for as one vector. */
typedef struct {
  guint size;
  GArray *ends;    /* of the edges that do not reach the frame, two to an edge */
  double *weights; /* by vertex: the sum over its edges */
  MoatsPoint *residual, *direction, *image;
} System;

static guint
count_frame_edges(const MoatsPlaneMap *map, guint frame)
{
  guint count = 0;
  for (guint dart = 0; dart < map->n_darts; dart++)
    count += moats_dart_origin(map, dart) < frame && moats_dart_target(map, dart) >= frame;
  return count;
}

/* Sets up the equations for a start with every vertex at the origin. */
static void
set_up(System *self, const MoatsPlaneMap *map, double share, const MoatsPoint *points)
{
  guint size = self->size;
  double weight = share * FRAME_WEIGHT / count_frame_edges(map, size);
  for (guint dart = 0; dart < map->n_darts; dart++) {
    guint from = moats_dart_origin(map, dart), to = moats_dart_target(map, dart);
    if (from < size && to < size) {
      self->weights[from] += 1;
      moats_list_add(self->ends, from);
    } else if (from < size) {
      self->weights[from] += weight;
      self->residual[from] = moats_point_step(self->residual[from], points[to], weight);
    }
  }
}

/* Writes the Laplacian of the direction to the image, and returns the product of the two. */
static double
apply_laplacian(System *self)
{
  for (guint v = 0; v < self->size; v++)
    self->image[v] = moats_vector_scale(self->direction[v], self->weights[v]);
  for (guint end = 0; end < self->ends->len; end++) {
    MoatsPoint *image = &self->image[moats_list_get(self->ends, end)];
    *image = moats_point_step(*image, self->direction[moats_list_get(self->ends, end ^ 1U)], -1);
  }
  double product = 0;
  for (guint v = 0; v < self->size; v++)
    product += moats_vector_dot(self->direction[v], self->image[v]);
  return product;
}

static double
measure_residual(const System *self)
{
  double sum = 0;
  for (guint v = 0; v < self->size; v++)
    sum += moats_vector_dot(self->residual[v], self->residual[v]) / self->weights[v];
  return sum;
}

static void
update_direction(System *self, double share_kept)
{
  for (guint v = 0; v < self->size; v++)
    self->direction[v] = moats_point_step(moats_vector_scale(self->direction[v], share_kept),
                                          self->residual[v], 1 / self->weights[v]);
}

/* This is the method of conjugate gradients, with each equation divided by its weight. */
void
moats_draw_tutte(const MoatsPlaneMap *map, double share, guint most_steps, MoatsPoint *points,
                 GCancellable *cancellable)
{
  guint size = map->n_vertices - MOATS_FRAME_SIZE;
  g_autoptr(GArray) ends = moats_list_new();
  g_autofree double *weights = g_new0(double, size);
  g_autofree MoatsPoint *residual = g_new0(MoatsPoint, size);
  g_autofree MoatsPoint *direction = g_new0(MoatsPoint, size);
  g_autofree MoatsPoint *image = g_new0(MoatsPoint, size);
  System self = { size, ends, weights, residual, direction, image };
  set_up(&self, map, share, points);
  for (guint v = 0; v < self.size; v++)
    points[v] = (MoatsPoint){ 0, 0 };

  double square = measure_residual(&self), before = INFINITY, goal = SOLVED * SOLVED * square;
  for (guint step = 0;
       step < most_steps && square > goal && !g_cancellable_is_cancelled(cancellable); step++) {
    update_direction(&self, square / before);
    double length = square / apply_laplacian(&self);
    for (guint v = 0; v < self.size; v++) {
      points[v] = moats_point_step(points[v], self.direction[v], length);
      self.residual[v] = moats_point_step(self.residual[v], self.image[v], -length);
    }
    before = square;
    square = measure_residual(&self);
  }
}
