#include "layout/unfold.h"

#include "layout/vector.h"

/* These are in edge lengths: the space wanted beside an edge and around a vertex, and the two terms
 * of the length wanted for the edges at a vertex, which grows with its degree. */
#define EDGE_SPACE 0.7
#define VERTEX_SPACE 0.9
#define LENGTH_BASE 0.3
#define LENGTH_PER_EDGE 0.18

/* These weights are relative to an edge's. A drawing without crossings cannot be as compact as its
 * graph, so pivots pull less than they push. */
#define BARRIER_WEIGHT 3
#define PULL_SHARE 0.1

/* These parameters change from the first round until the share SETTLED of the rounds is done. */
#define SETTLED 0.7
#define FIRST_SPACE_SHARE 0.5
#define FIRST_PIVOT_WEIGHT 3
#define LAST_PIVOT_WEIGHT 0.05
#define FIRST_SOFTNESS 0.3

#define MOMENTUM 0.93
#define BRAKING 0.1 /* the share of the rounds in which the momentum runs out */

/* Barriers count as stiffer than they are here, since they stiffen along a step. */
#define EXTRA_STIFFNESS 1.5
/* One step may use this share of a triangle's height. Dummy edges give way, so they count less. */
#define MOST_STEP_SHARE 0.4
#define DUMMY_RISK_WEIGHT 0.25

typedef struct {
  MoatsMesh *mesh;
  const MoatsPivots *pivots;
  double *least_lengths;  /* by vertex: the least length of its edges */
  double *extra_lengths;  /* by vertex: its longest rest length, less 1 */
  MoatsPoint *last_steps; /* by vertex */
  double space_share, pivot_weight, momentum;
  double softness; /* at 1, the pull of a stretched spring levels off */
} Unfolding;

/* This holds the strain at one vertex, and how it changes as the vertex moves. */
typedef struct {
  double strain;
  MoatsPoint force;
  MoatsQuadratic stiffness;
  MoatsQuadratic risk; /* of a step: the squared shares that it uses of triangles' heights */
} Forces;

static inline void
add_spring(Forces *forces, MoatsPoint away, double length, double push, double pull,
           double softness)
{
  double distance = sqrt(moats_vector_dot(away, away)), excess = distance - length;
  double weight = excess > 0 ? pull * length / (length + softness * excess) : push;
  forces->strain += weight * excess * excess;
  forces->force = moats_point_step(forces->force, away, -weight * excess / distance);
  forces->stiffness.xx += weight;
  forces->stiffness.yy += weight;
}

/* `away` leads from an obstacle to a point that moves `leverage` times as far as the vertex. */
static inline void
add_barrier(Forces *forces, MoatsPoint away, double space, double leverage)
{
  double square = moats_vector_dot(away, away);
  if (square >= space * space)
    return;
  double inverse = 1 / sqrt(square), excess = space * inverse - 1;
  double weight = BARRIER_WEIGHT * space * space * leverage;
  MoatsPoint slope = moats_vector_scale(away, space * inverse * inverse * inverse);
  forces->strain += weight * excess * excess;
  forces->force = moats_point_step(forces->force, slope, weight * excess);
  moats_quadratic_add_square(&forces->stiffness, slope,
                             EXTRA_STIFFNESS * weight * MIN(1, 2 * leverage));
}

/* Pushes the edge from the vertex at `point` to `end` away from a third vertex at `passed`. */
static inline void
add_passing(Forces *forces, MoatsPoint point, MoatsPoint end, MoatsPoint passed, double space)
{
  double share = moats_segment_project(point, end, passed);
  add_barrier(forces, moats_vector(passed, moats_point_mix(point, end, share)), space, 1 - share);
}

static inline double
rest_length(const Unfolding *self, guint dart)
{
  const MoatsPlaneMap *map = self->mesh->map;
  return MAX(self->least_lengths[moats_dart_origin(map, dart)],
             self->least_lengths[moats_dart_target(map, dart)]);
}

/* The triangle on the left of a dart acts on the dart's origin. */
static inline void
add_triangle(Forces *forces, const Unfolding *self, guint dart)
{
  const MoatsMesh *mesh = self->mesh;
  guint next = moats_dart_next(mesh->map, dart), far_side = moats_dart_onward(mesh->map, dart);
  MoatsPoint point = moats_mesh_origin(mesh, dart);
  MoatsPoint right = moats_mesh_target(mesh, dart), left = moats_mesh_target(mesh, next);
  MoatsPoint away = moats_vector(right, point), side = moats_vector(right, left);
  double space = self->space_share * EDGE_SPACE, risk_weight = DUMMY_RISK_WEIGHT;

  add_barrier(forces, away, self->space_share * VERTEX_SPACE, 1);
  if (moats_mesh_is_edge(mesh, dart)) {
    double length = rest_length(self, dart);
    add_spring(forces, away, length, 1 / length, 1 / length, self->softness);
    add_passing(forces, point, right, left, space);
    risk_weight = 1;
  }
  if (moats_mesh_is_edge(mesh, next)) {
    add_passing(forces, point, left, right, space);
    risk_weight = 1;
  }
  if (moats_mesh_is_edge(mesh, far_side)) {
    add_barrier(forces, moats_point_step(away, side, -moats_segment_project(right, left, point)),
                space, 1);
    risk_weight = 1;
  }
  double area = moats_vector_cross(side, away);
  moats_quadratic_add_square(&forces->risk, moats_point_normal(side), risk_weight / (area * area));
}

static Forces
sum_forces(const Unfolding *self, guint vertex)
{
  const MoatsMesh *mesh = self->mesh;
  Forces forces = { 0 };
  MOATS_FOR_DARTS (dart, mesh->map, mesh->map->some_dart[vertex], moats_dart_next)
    add_triangle(&forces, self, dart);

  const MoatsSpring *springs = moats_pivots_springs(self->pivots, vertex);
  for (guint i = 0; i < self->pivots->count; i++) {
    guint pivot = self->pivots->vertices[i];
    double weight = self->pivot_weight * springs[i].weight;
    double length = springs[i].length + self->extra_lengths[vertex] + self->extra_lengths[pivot];
    if (weight > 0)
      add_spring(&forces, moats_vector(mesh->points[pivot], mesh->points[vertex]), length, weight,
                 PULL_SHARE * weight, self->softness);
  }
  return forces;
}

/* Returns Newton's step with momentum. A step that risks turning a triangle over is bent and not
 * just shortened, so that a vertex in a narrow gap slides along it. */
static MoatsPoint
find_step(const Forces *forces, MoatsPoint last_step, double momentum)
{
  MoatsPoint force = moats_point_step(
      forces->force, moats_quadratic_apply(forces->stiffness, last_step), momentum);
  MoatsPoint step = moats_quadratic_solve(forces->stiffness, force);
  double risk = moats_vector_dot(step, moats_quadratic_apply(forces->risk, step));
  if (risk <= MOST_STEP_SHARE * MOST_STEP_SHARE)
    return step;
  double magnitude =
      sqrt(fabs(moats_vector_dot(force, moats_quadratic_solve(forces->risk, force))));
  double damping = magnitude * (1 / MOST_STEP_SHARE - 1 / sqrt(fabs(risk)));
  return moats_quadratic_solve(moats_quadratic_sum(forces->stiffness, forces->risk, damping),
                               force);
}

static void
choose_rest_lengths(Unfolding *self)
{
  const MoatsMesh *mesh = self->mesh;
  for (guint dart = 0; dart < mesh->n_darts; dart++)
    self->least_lengths[moats_dart_origin(mesh->map, dart)] += LENGTH_PER_EDGE;
  for (guint v = 0; v < mesh->n_vertices; v++)
    self->least_lengths[v] = fmax(1, LENGTH_BASE + self->least_lengths[v]);
  for (guint dart = 0; dart < mesh->n_darts; dart++) {
    double *extra = &self->extra_lengths[moats_dart_origin(mesh->map, dart)];
    *extra = fmax(*extra, rest_length(self, dart) - 1);
  }
}

/* Early rounds fix the overall shape, while parts can slip past each other. Details come later. */
static void
set_progress(Unfolding *self, double progress)
{
  double settled = fmin(1, progress / SETTLED);
  self->space_share = moats_mix(FIRST_SPACE_SHARE, 1, settled);
  self->pivot_weight = moats_mix(FIRST_PIVOT_WEIGHT, LAST_PIVOT_WEIGHT, settled);
  self->softness = moats_mix(FIRST_SOFTNESS, 1, settled);
  self->momentum = MOMENTUM * fmin(1, (1 - progress) / BRAKING);
}

double
moats_unfold(MoatsMesh *mesh, const MoatsPivots *pivots, guint n_rounds, GCancellable *cancellable)
{
  g_autofree double *least_lengths = g_new0(double, mesh->n_vertices);
  g_autofree double *extra_lengths = g_new0(double, mesh->n_vertices);
  g_autofree MoatsPoint *last_steps = g_new0(MoatsPoint, mesh->n_vertices);
  Unfolding unfolding = { .mesh = mesh,
                          .pivots = pivots,
                          .least_lengths = least_lengths,
                          .extra_lengths = extra_lengths,
                          .last_steps = last_steps };
  choose_rest_lengths(&unfolding);

  double strain = INFINITY;
  for (guint pass = 1; pass <= n_rounds && !g_cancellable_is_cancelled(cancellable); pass++) {
    set_progress(&unfolding, (double)pass / n_rounds);
    moats_mesh_swap_dummy_edges(mesh);
    strain = 0;
    for (guint v = 0; v < mesh->n_vertices; v++) {
      Forces forces = sum_forces(&unfolding, v);
      last_steps[v] =
          moats_mesh_move(mesh, v, find_step(&forces, last_steps[v], unfolding.momentum));
      strain += forces.strain;
    }
  }
  return strain;
}
