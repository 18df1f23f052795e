/* A connected graph with the order of the edges around each vertex, which fixes its faces. */
#pragma once

#include "base/index.h"

/* A dart is an edge as seen from one end, and `dart ^ 1` is the other. It also names the corner
 * between itself and the next dart, which belongs to the face on its left. */
typedef struct {
  guint origin;
  guint next, previous; /* anticlockwise around the origin */
} MoatsDart;

typedef struct {
  guint n_vertices, n_darts;
  MoatsDart *darts;
  guint *some_dart; /* by vertex */
} MoatsPlaneMap;

/* A map has capacity for this many more vertices, and for every edge that it can then have. */
#define MOATS_FRAME_SIZE 3

/* Keeps the order of the neighbours. The graph must be planar and simple, with an edge. */
MoatsPlaneMap *moats_plane_map_new(const MoatsIndex *neighbours, guint n_vertices);
MoatsPlaneMap *moats_plane_map_copy(const MoatsPlaneMap *self);
void moats_plane_map_free(MoatsPlaneMap *self);

/* Adds an edge whose darts are each alone in a ring, and returns the one that leaves `from`. */
guint moats_plane_map_add_edge(MoatsPlaneMap *self, guint from, guint to);

/* Swaps the successors of two darts, which joins their two rings or cuts their one ring in two. */
void moats_plane_map_splice(MoatsPlaneMap *self, guint a, guint b);

/* Takes a dart out of its ring, the cycle of darts around its origin. */
void moats_plane_map_detach(MoatsPlaneMap *self, guint dart);

/* Takes O(the smaller degree). An edge that is found becomes `some_dart` at both ends, so asking
 * again about two hubs takes constant time. */
gboolean moats_plane_map_has_edge(MoatsPlaneMap *self, guint a, guint b);

static inline guint
moats_dart_origin(const MoatsPlaneMap *map, guint dart)
{
  return map->darts[dart].origin;
}

static inline guint
moats_dart_target(const MoatsPlaneMap *map, guint dart)
{
  return map->darts[dart ^ 1U].origin;
}

static inline guint
moats_dart_next(const MoatsPlaneMap *map, guint dart)
{
  return map->darts[dart].next;
}

/* Returns the next dart along the face on the left. */
static inline guint
moats_dart_onward(const MoatsPlaneMap *map, guint dart)
{
  return map->darts[dart ^ 1U].previous;
}

/* Loops once over a cycle of darts, where `step` is moats_dart_next or moats_dart_onward. */
#define MOATS_FOR_DARTS(dart, map, first, step)                                                    \
  for (guint dart##_first = (first), (dart) = dart##_first; (dart) != MOATS_NONE;                  \
       (dart) = step(map, dart) == dart##_first ? MOATS_NONE : step(map, dart))

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPlaneMap, moats_plane_map_free)
