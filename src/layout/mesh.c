#include "layout/mesh.h"

#include "layout/triangulation.h"
#include "layout/vector.h"

/* These are multiples of the radius of the first drawing. */
#define FRAME_RADIUS 20
#define LEAST_HEIGHT 1e-11

/* In one move, a vertex may go this share of the way to a real or dummy edge. */
#define MOST_MOVE_SHARE 0.9

MoatsMesh *
moats_mesh_new(const MoatsPlaneMap *embedding, guint outer_dart, double radius)
{
  MoatsMesh *self = g_new0(MoatsMesh, 1);
  self->map = moats_plane_map_copy(embedding);
  self->n_vertices = embedding->n_vertices;
  self->n_darts = embedding->n_darts;
  self->least_height = LEAST_HEIGHT * radius;
  moats_triangulate(self->map, outer_dart);
  self->points = g_new0(MoatsPoint, self->map->n_vertices);
  moats_draw_schnyder(self->map, FRAME_RADIUS, self->points);
  for (guint v = 0; v < self->map->n_vertices; v++)
    self->points[v] = moats_vector_scale(self->points[v], radius);
  return self;
}

void
moats_mesh_free(MoatsMesh *self)
{
  moats_plane_map_free(self->map);
  g_free(self->points);
  g_free(self);
}

/* Returns whether the triangle is anticlockwise by more than any rounding error. */
static inline gboolean
is_anticlockwise(const MoatsMesh *self, MoatsPoint a, MoatsPoint b, MoatsPoint c)
{
  MoatsPoint ab = moats_vector(a, b), ac = moats_vector(a, c);
  double extent = fabs(ab.x) + fabs(ab.y) + fabs(ac.x) + fabs(ac.y);
  return moats_vector_cross(ab, ac) > self->least_height * extent;
}

static gboolean
are_all_anticlockwise(const MoatsMesh *self)
{
  const MoatsPlaneMap *map = self->map;
  for (guint dart = 0; dart < map->n_darts; dart++)
    if (moats_dart_origin(map, dart) < self->n_vertices &&
        !is_anticlockwise(self, moats_mesh_origin(self, dart), moats_mesh_target(self, dart),
                          moats_mesh_target(self, moats_dart_next(map, dart))))
      return FALSE;
  return TRUE;
}

void
moats_mesh_try_tutte(MoatsMesh *self, guint most_steps, GCancellable *cancellable)
{
  g_autofree MoatsPoint *before =
      g_memdup2(self->points, self->map->n_vertices * sizeof(MoatsPoint));
  moats_draw_tutte(self->map, 1.0 / FRAME_RADIUS, most_steps, self->points, cancellable);
  if (!are_all_anticlockwise(self)) {
    g_free(self->points);
    self->points = g_steal_pointer(&before);
  }
}

MoatsPoint
moats_mesh_move(MoatsMesh *self, guint vertex, MoatsPoint step)
{
  const MoatsPlaneMap *map = self->map;
  MoatsPoint point = self->points[vertex];
  double share = 1;
  MOATS_FOR_DARTS (dart, map, map->some_dart[vertex], moats_dart_next) {
    guint far_side = moats_dart_onward(map, dart);
    MoatsPoint from = moats_mesh_origin(self, far_side);
    MoatsPoint side = moats_vector(from, moats_mesh_target(self, far_side));
    double spare = MOST_MOVE_SHARE * moats_vector_cross(side, moats_vector(from, point));
    double loss = moats_vector_cross(step, side);
    if (share * loss > spare)
      share = spare / loss;
  }

  point = moats_point_step(point, step, share);
  MOATS_FOR_DARTS (dart, map, map->some_dart[vertex], moats_dart_next)
    if (!is_anticlockwise(self, point, moats_mesh_target(self, dart),
                          moats_mesh_target(self, moats_dart_next(map, dart))))
      return (MoatsPoint){ 0, 0 };
  self->points[vertex] = point;
  return moats_vector_scale(step, share);
}

/* Returns whether the angles opposite the edge from `a` to `b` add up to clearly more than π. */
static inline gboolean
breaks_delaunay(MoatsPoint a, MoatsPoint b, MoatsPoint left, MoatsPoint right)
{
  MoatsPoint la = moats_vector(left, a), lb = moats_vector(left, b);
  MoatsPoint ra = moats_vector(right, a), rb = moats_vector(right, b);
  double first = moats_vector_cross(la, lb) * moats_vector_dot(ra, rb);
  double second = moats_vector_dot(la, lb) * moats_vector_cross(rb, ra);
  return first + second < -1e-9 * fabs(first);
}

static void
move_dart(MoatsPlaneMap *map, guint dart, guint corner)
{
  moats_plane_map_detach(map, dart);
  map->darts[dart].origin = moats_dart_origin(map, corner);
  moats_plane_map_splice(map, corner, dart);
}

static void
swap_dummy_edge(MoatsMesh *self, guint dart)
{
  MoatsPlaneMap *map = self->map;
  guint left_corner = moats_dart_next(map, dart) ^ 1U;
  guint right_corner = moats_dart_next(map, dart ^ 1U) ^ 1U;
  MoatsPoint a = moats_mesh_origin(self, dart), b = moats_mesh_target(self, dart);
  MoatsPoint left = moats_mesh_origin(self, left_corner),
             right = moats_mesh_origin(self, right_corner);
  if (!breaks_delaunay(a, b, left, right) || !is_anticlockwise(self, a, right, left) ||
      !is_anticlockwise(self, b, left, right))
    return;
  move_dart(map, dart, right_corner);
  move_dart(map, dart ^ 1U, left_corner);
}

void
moats_mesh_swap_dummy_edges(MoatsMesh *self)
{
  for (guint dart = self->n_darts + 2 * MOATS_FRAME_SIZE; dart < self->map->n_darts; dart += 2)
    swap_dummy_edge(self, dart);
}

/* Searches outwards from a vertex, across the dummy edges that are nearer than `least`. */
static double
look_for_edge(const MoatsMesh *self, guint vertex, double least, GArray *sides, guint *seen_from)
{
  const MoatsPlaneMap *map = self->map;
  g_array_set_size(sides, 0);
  MOATS_FOR_DARTS (dart, map, map->some_dart[vertex], moats_dart_next)
    moats_list_add(sides, moats_dart_onward(map, dart));
  for (guint i = 0; i < sides->len; i++) {
    guint side = moats_list_get(sides, i);
    if (seen_from[side / 2] == vertex || moats_dart_origin(map, side) == vertex ||
        moats_dart_target(map, side) == vertex)
      continue;
    seen_from[side / 2] = vertex;
    double distance = moats_segment_distance(moats_mesh_origin(self, side),
                                             moats_mesh_target(self, side), self->points[vertex]);
    if (moats_mesh_is_edge(self, side)) {
      least = MIN(least, distance);
    } else if (distance < least) {
      guint beyond = moats_dart_onward(map, side ^ 1U);
      moats_list_add(sides, beyond);
      moats_list_add(sides, moats_dart_onward(map, beyond));
    }
  }
  return least;
}

double
moats_mesh_measure_clearance(const MoatsMesh *self, double limit)
{
  g_autoptr(GArray) sides = moats_list_new();
  g_autofree guint *seen_from = moats_new_unset(self->map->n_darts / 2);
  for (guint v = 0; v < self->n_vertices; v++)
    limit = look_for_edge(self, v, limit, sides, seen_from);
  return limit;
}

double
moats_mesh_measure_gap(const MoatsMesh *self)
{
  double least = INFINITY;
  for (guint dart = 0; dart < self->map->n_darts; dart += 2)
    least = fmin(
        least, moats_point_distance(moats_mesh_origin(self, dart), moats_mesh_target(self, dart)));
  return least;
}
