/* The completion of a plane map to a triangulation inside a frame. */
#include "layout/triangulation.h"

static void
join_corners(MoatsPlaneMap *map, guint from, guint to)
{
  guint dart =
      moats_plane_map_add_edge(map, moats_dart_origin(map, from), moats_dart_origin(map, to));
  moats_plane_map_splice(map, from, dart);
  moats_plane_map_splice(map, to, dart ^ 1U);
}

/* Writes to `sides` the frame's darts that have the inside on their left. */
static void
add_frame(MoatsPlaneMap *map, guint sides[MOATS_FRAME_SIZE])
{
  guint first = map->n_vertices;
  map->n_vertices += MOATS_FRAME_SIZE;
  for (guint i = 0; i < MOATS_FRAME_SIZE; i++) {
    sides[i] = moats_plane_map_add_edge(map, first + i, first + (i + 1) % MOATS_FRAME_SIZE);
    map->some_dart[first + i] = sides[i];
  }
  for (guint i = 0; i < MOATS_FRAME_SIZE; i++)
    moats_plane_map_splice(map, sides[i] ^ 1U, sides[(i + 1) % MOATS_FRAME_SIZE]);
}

/* Connects a third of the outer face to each vertex of the frame, so that it starts spread out.
 * That face runs clockwise, against the frame. Cut vertices are left out, to start in the middle.
 */
static void
connect_to_frame(MoatsPlaneMap *map, guint outer_dart, const guint sides[MOATS_FRAME_SIZE])
{
  g_autoptr(GArray) corners = moats_list_new();
  g_autofree guint *n_corners = g_new0(guint, map->n_vertices);
  MOATS_FOR_DARTS (dart, map, outer_dart, moats_dart_onward)
    n_corners[moats_dart_origin(map, dart)]++;
  MOATS_FOR_DARTS (dart, map, outer_dart, moats_dart_onward)
    if (n_corners[moats_dart_origin(map, dart)] == 1)
      moats_list_add(corners, dart);
  moats_list_reverse(corners);
  for (guint i = 0; i < corners->len; i++) {
    guint corner = moats_list_get(corners, i), side = sides[i * MOATS_FRAME_SIZE / corners->len];
    join_corners(map, corner, side);
  }
}

/* Cuts off every other corner, lap after lap, which keeps the degrees low. */
static void
triangulate_face(MoatsPlaneMap *map, guint dart)
{
  for (;;) {
    guint second = moats_dart_onward(map, dart), third = moats_dart_onward(map, second);
    if (moats_dart_onward(map, third) == dart)
      return;
    guint from = moats_dart_origin(map, dart), to = moats_dart_origin(map, third);
    if (from == to || moats_plane_map_has_edge(map, from, to)) {
      dart = second;
    } else {
      join_corners(map, dart, third);
      dart = third;
    }
  }
}

void
moats_triangulate(MoatsPlaneMap *map, guint outer_dart)
{
  guint sides[MOATS_FRAME_SIZE];
  add_frame(map, sides);
  connect_to_frame(map, outer_dart, sides);
  for (guint dart = 0; dart < map->n_darts; dart++)
    triangulate_face(map, dart);
}
