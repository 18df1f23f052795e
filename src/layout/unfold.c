#include "layout/unfold.h"

#include "layout/quadratic.h"

/* These are in edge lengths: the space wanted beside an edge and around a vertex, and the two terms
 * of the length wanted for the edges at a vertex, which grows with its degree. */
#define EDGE_ROOM 0.7
#define VERTEX_ROOM 0.9
#define SPOKE_BASE 0.3
#define SPOKE_SHARE 0.18

/* These weights are relative to an edge's. A drawing without crossings cannot be as compact as its
 * graph, so pivots pull less than they push. */
#define BARRIER_WEIGHT 3
#define PULL_SHARE 0.1

/* These parameters change from the first round until the share SETTLED of the rounds is done. */
#define SETTLED 0.7
#define FIRST_ROOM_SHARE 0.5
#define FIRST_PIVOT_WEIGHT 3
#define LAST_PIVOT_WEIGHT 0.05
#define FIRST_SOFTNESS 0.3

#define MOMENTUM 0.93
#define BRAKING 0.1 /* the share of the rounds in which the momentum runs out */

/* Barriers count as stiffer than they are here, since they stiffen along a step. */
#define CAUTION 1.5
/* One step may use this share of a triangle's height. Dummy edges give way, so they count less. */
#define STRIDE 0.4
#define STRUT_CARE 0.25

typedef struct {
  MoatsMesh *mesh;
  const MoatsPivots *pivots;
  double *spokes;     /* by vertex: the least length of its edges */
  double *detours;    /* by vertex: its longest rest length, less 1 */
  MoatsPoint *speeds; /* by vertex */
  double room_share, pivot_weight, momentum;
  double softness; /* at 1, the pull of a stretched spring levels off */
} Unfolding;

/* This holds the strain at one vertex, and how it changes as the vertex moves. */
typedef struct {
  double strain;
  MoatsPoint force;
  MoatsQuadratic stiffness;
  MoatsQuadratic risk; /* of a step: the squared shares that it uses of triangles' heights */
} Load;

static inline void
add_spring(Load *load, MoatsPoint away, double length, double push, double pull, double softness)
{
  double distance = sqrt(moats_vector_dot(away, away)), excess = distance - length;
  double weight = excess > 0 ? pull * length / (length + softness * excess) : push;
  load->strain += weight * excess * excess;
  load->force = moats_point_step(load->force, away, -weight * excess / distance);
  load->stiffness.xx += weight;
  load->stiffness.yy += weight;
}

/* `away` leads from an obstacle to a point that moves `leverage` times as far as the vertex. */
static inline void
add_barrier(Load *load, MoatsPoint away, double room, double leverage)
{
  double square = moats_vector_dot(away, away);
  if (square >= room * room)
    return;
  double inverse = 1 / sqrt(square), excess = room * inverse - 1;
  double weight = BARRIER_WEIGHT * room * room * leverage;
  MoatsPoint slope = moats_vector_scale(away, room * inverse * inverse * inverse);
  load->strain += weight * excess * excess;
  load->force = moats_point_step(load->force, slope, weight * excess);
  moats_quadratic_add_square(&load->stiffness, slope, CAUTION * weight * MIN(1, 2 * leverage));
}

/* Pushes the edge from the vertex at `point` to `end` away from a third vertex at `passed`. */
static inline void
add_passing(Load *load, MoatsPoint point, MoatsPoint end, MoatsPoint passed, double room)
{
  double share = moats_segment_project(point, end, passed);
  add_barrier(load, moats_vector(passed, moats_point_mix(point, end, share)), room, 1 - share);
}

static inline double
rest_length(const Unfolding *self, guint dart)
{
  const MoatsPlaneMap *map = self->mesh->map;
  return MAX(self->spokes[moats_dart_origin(map, dart)],
             self->spokes[moats_dart_target(map, dart)]);
}

/* The triangle on the left of a dart acts on the dart's origin. */
static inline void
add_triangle(Load *load, const Unfolding *self, guint dart)
{
  const MoatsMesh *mesh = self->mesh;
  guint next = moats_dart_next(mesh->map, dart), far_side = moats_dart_onward(mesh->map, dart);
  MoatsPoint point = moats_mesh_origin(mesh, dart);
  MoatsPoint right = moats_mesh_target(mesh, dart), left = moats_mesh_target(mesh, next);
  MoatsPoint away = moats_vector(right, point), side = moats_vector(right, left);
  double room = self->room_share * EDGE_ROOM, care = STRUT_CARE;

  add_barrier(load, away, self->room_share * VERTEX_ROOM, 1);
  if (moats_mesh_is_edge(mesh, dart)) {
    double length = rest_length(self, dart);
    add_spring(load, away, length, 1 / length, 1 / length, self->softness);
    add_passing(load, point, right, left, room);
    care = 1;
  }
  if (moats_mesh_is_edge(mesh, next)) {
    add_passing(load, point, left, right, room);
    care = 1;
  }
  if (moats_mesh_is_edge(mesh, far_side)) {
    add_barrier(load, moats_point_step(away, side, -moats_segment_project(right, left, point)),
                room, 1);
    care = 1;
  }
  double area = moats_vector_cross(side, away);
  moats_quadratic_add_square(&load->risk, moats_point_normal(side), care / (area * area));
}

static Load
find_load(const Unfolding *self, guint vertex)
{
  const MoatsMesh *mesh = self->mesh;
  Load load = { 0 };
  MOATS_FOR_DARTS (dart, mesh->map, mesh->map->some_dart[vertex], moats_dart_next)
    add_triangle(&load, self, dart);

  const MoatsSpring *springs = moats_pivots_springs(self->pivots, vertex);
  for (guint i = 0; i < self->pivots->count; i++) {
    guint pivot = self->pivots->vertices[i];
    double weight = self->pivot_weight * springs[i].weight;
    double length = springs[i].length + self->detours[vertex] + self->detours[pivot];
    if (weight > 0)
      add_spring(&load, moats_vector(mesh->points[pivot], mesh->points[vertex]), length, weight,
                 PULL_SHARE * weight, self->softness);
  }
  return load;
}

/* Returns Newton's step with momentum. A step that risks turning a triangle over is bent and not
 * just shortened, so that a vertex in a narrow gap slides along it. */
static MoatsPoint
find_step(const Load *load, MoatsPoint speed, double momentum)
{
  MoatsPoint force =
      moats_point_step(load->force, moats_quadratic_apply(load->stiffness, speed), momentum);
  MoatsPoint step = moats_quadratic_solve(load->stiffness, force);
  double risk = moats_vector_dot(step, moats_quadratic_apply(load->risk, step));
  if (risk <= STRIDE * STRIDE)
    return step;
  double urge = sqrt(fabs(moats_vector_dot(force, moats_quadratic_solve(load->risk, force))));
  double restraint = urge * (1 / STRIDE - 1 / sqrt(fabs(risk)));
  return moats_quadratic_solve(moats_quadratic_sum(load->stiffness, load->risk, restraint), force);
}

static void
measure_hubs(Unfolding *self)
{
  const MoatsMesh *mesh = self->mesh;
  for (guint dart = 0; dart < mesh->n_darts; dart++)
    self->spokes[moats_dart_origin(mesh->map, dart)] += SPOKE_SHARE;
  for (guint v = 0; v < mesh->n_vertices; v++)
    self->spokes[v] = fmax(1, SPOKE_BASE + self->spokes[v]);
  for (guint dart = 0; dart < mesh->n_darts; dart++) {
    double *detour = &self->detours[moats_dart_origin(mesh->map, dart)];
    *detour = fmax(*detour, rest_length(self, dart) - 1);
  }
}

/* Early rounds fix the overall shape, while parts can slip past each other. Details come later. */
static void
set_progress(Unfolding *self, double progress)
{
  double settled = fmin(1, progress / SETTLED);
  self->room_share = moats_mix(FIRST_ROOM_SHARE, 1, settled);
  self->pivot_weight = moats_mix(FIRST_PIVOT_WEIGHT, LAST_PIVOT_WEIGHT, settled);
  self->softness = moats_mix(FIRST_SOFTNESS, 1, settled);
  self->momentum = MOMENTUM * fmin(1, (1 - progress) / BRAKING);
}

static double
step_every_vertex(Unfolding *self)
{
  double strain = 0;
  for (guint v = 0; v < self->mesh->n_vertices; v++) {
    Load load = find_load(self, v);
    self->speeds[v] =
        moats_mesh_move(self->mesh, v, find_step(&load, self->speeds[v], self->momentum));
    strain += load.strain;
  }
  return strain;
}

double
moats_unfold(MoatsMesh *mesh, const MoatsPivots *pivots, guint n_rounds, GCancellable *cancellable)
{
  g_autofree double *spokes = g_new0(double, mesh->n_vertices);
  g_autofree double *detours = g_new0(double, mesh->n_vertices);
  g_autofree MoatsPoint *speeds = g_new0(MoatsPoint, mesh->n_vertices);
  Unfolding unfolding = {
    .mesh = mesh, .pivots = pivots, .spokes = spokes, .detours = detours, .speeds = speeds
  };
  measure_hubs(&unfolding);

  double strain = INFINITY;
  for (guint turn = 1; turn <= n_rounds && !g_cancellable_is_cancelled(cancellable); turn++) {
    set_progress(&unfolding, (double)turn / n_rounds);
    moats_mesh_turn_struts(mesh);
    strain = step_every_vertex(&unfolding);
  }
  return strain;
}
