#include "layout/embedding.h"

#include "layout/faces.h"

/* Gives each block a ring of its own at every vertex, and returns a dart of each ring, vertex by
 * vertex. */
static GArray *
separate_blocks(MoatsPlaneMap *map, const guint *blocks)
{
  GArray *rings = moats_list_new();
  g_autofree guint *latest = moats_new_unset(map->n_vertices); /* by block */
  for (guint v = 0; v < map->n_vertices; v++) {
    for (guint dart = map->some_dart[v], next = MOATS_NONE; dart != MOATS_NONE; dart = next) {
      next = moats_dart_next(map, dart) == dart ? MOATS_NONE : moats_dart_next(map, dart);
      moats_plane_map_detach(map, dart);
      guint before = latest[blocks[dart]];
      if (before != MOATS_NONE && moats_dart_origin(map, before) == v)
        moats_plane_map_splice(map, before, dart);
      else
        moats_list_add(rings, dart);
      latest[blocks[dart]] = dart;
    }
  }
  return rings;
}

/* Ties are broken by face, so that all blocks attached to a cycle take the same side of it. */
static guint
find_heaviest_corner(const MoatsPlaneMap *map, const MoatsFaces *faces, guint ring)
{
  guint best = ring;
  MOATS_FOR_DARTS (dart, map, ring, moats_dart_next) {
    double gain = moats_faces_weight_at(faces, dart) - moats_faces_weight_at(faces, best);
    if (gain > 0 || (gain == 0 && faces->face_of[dart] < faces->face_of[best]))
      best = dart;
  }
  return best;
}

static void
join_blocks(MoatsPlaneMap *map, const GArray *rings, const double *weights)
{
  g_autoptr(MoatsFaces) faces = moats_faces_new(map, weights);
  guint before = MOATS_NONE;
  for (guint i = 0; i < rings->len; i++) {
    guint corner = find_heaviest_corner(map, faces, moats_list_get(rings, i));
    if (i > 0 && moats_dart_origin(map, before) == moats_dart_origin(map, corner))
      moats_plane_map_splice(map, before, corner);
    before = corner;
  }
}

void
moats_open_embedding(MoatsPlaneMap *map, double budget, GCancellable *cancellable)
{
  g_autofree guint *blocks = g_new0(guint, map->n_darts);
  g_autofree double *weights = g_new0(double, map->n_darts);
  moats_find_blocks(map, blocks, weights);
  g_autoptr(GArray) rings = separate_blocks(map, blocks);
  moats_flip_parts(map, weights, budget, cancellable);
  join_blocks(map, rings, weights);
}

/* A corner weighs 1, plus a little for each edge at its vertex. */
static MoatsFaces *
measure_faces(const MoatsPlaneMap *map)
{
  g_autofree guint *degrees = g_new0(guint, map->n_vertices);
  for (guint dart = 0; dart < map->n_darts; dart++)
    degrees[moats_dart_origin(map, dart)]++;
  g_autofree double *weights = g_new0(double, map->n_darts);
  for (guint dart = 0; dart < map->n_darts; dart++)
    weights[dart] = 1 + (double)degrees[moats_dart_origin(map, dart)] / map->n_darts;
  return moats_faces_new(map, weights);
}

static int
by_angle(gconstpointer a, gconstpointer b, gpointer angles)
{
  double left = ((double *)angles)[*(const guint *)a],
         right = ((double *)angles)[*(const guint *)b];
  return (left > right) - (left < right);
}

MoatsPlaneMap *
moats_embedding_as_drawn(const MoatsComponent *component)
{
  guint n_vertices = component->n_vertices, n_darts = component->neighbours.starts[n_vertices];
  const MoatsPoint *points = component->points;
  g_autofree guint *items = g_new(guint, n_darts);
  g_autoptr(GArray) rotation = moats_list_new();
  g_autofree double *angles = g_new0(double, n_vertices);
  MoatsIndex sorted = { component->neighbours.starts, items };
  for (guint v = 0; v < n_vertices; v++) {
    MoatsSlice around = moats_index_get(&component->neighbours, v);
    for (guint i = 0; i < around.length; i++) {
      MoatsPoint point = points[around.items[i]];
      angles[around.items[i]] = atan2(point.y - points[v].y, point.x - points[v].x);
    }
    g_array_append_vals(g_array_set_size(rotation, 0), around.items, around.length);
    g_array_sort_with_data(rotation, by_angle, angles);
    for (guint i = 0; i < around.length; i++)
      items[sorted.starts[v] + i] = moats_list_get(rotation, i);
  }

  g_autoptr(MoatsPlaneMap) map = moats_plane_map_new(&sorted, n_vertices);
  g_autoptr(MoatsFaces) faces = measure_faces(map);
  gboolean obeys_euler = n_vertices + faces->count == n_darts / 2 + 2;
  return obeys_euler ? g_steal_pointer(&map) : NULL;
}

static int
heavier_first(gconstpointer a, gconstpointer b, gpointer faces)
{
  double left = moats_faces_weight_at(faces, *(const guint *)a);
  double right = moats_faces_weight_at(faces, *(const guint *)b);
  return (left < right) - (left > right);
}

GArray *
moats_rank_outer_faces(const MoatsPlaneMap *map)
{
  g_autoptr(MoatsFaces) faces = measure_faces(map);
  GArray *darts = moats_list_new();
  for (guint face = 0; face < faces->count; face++)
    moats_list_add(darts, faces->faces[face].first_dart);
  g_array_sort_with_data(darts, heavier_first, faces);
  return darts;
}
