#include "layout/plane-map.h"

#include <string.h>

static MoatsPlaneMap *
allocate(guint n_vertices)
{
  gsize capacity = (gsize)n_vertices + MOATS_FRAME_SIZE;
  MoatsPlaneMap *self = g_new0(MoatsPlaneMap, 1);
  self->n_vertices = n_vertices;
  self->darts = g_new0(MoatsDart, 6 * capacity);
  self->some_dart = moats_new_unset(capacity);
  return self;
}

static guint
origin_of(gconstpointer map, guint dart)
{
  return moats_dart_origin(map, dart);
}

MoatsPlaneMap *
moats_plane_map_new(const MoatsIndex *neighbours, guint n_vertices)
{
  MoatsPlaneMap *self = allocate(n_vertices);
  for (guint v = 0; v < n_vertices; v++) {
    MoatsSlice around = moats_index_get(neighbours, v);
    for (guint i = 0; i < around.length; i++)
      if (v < around.items[i])
        moats_plane_map_add_edge(self, v, around.items[i]);
  }

  g_auto(MoatsIndex) leaving = { 0 };
  moats_index_init(&leaving, n_vertices, self->n_darts, origin_of, self);
  g_autofree guint *dart_to = moats_new_unset(n_vertices);
  for (guint v = 0; v < n_vertices; v++) {
    MoatsSlice darts = moats_index_get(&leaving, v);
    for (guint i = 0; i < darts.length; i++)
      dart_to[moats_dart_target(self, darts.items[i])] = darts.items[i];
    MoatsSlice around = moats_index_get(neighbours, v);
    for (guint i = 1; i < around.length; i++)
      moats_plane_map_splice(self, dart_to[around.items[i - 1]], dart_to[around.items[i]]);
    self->some_dart[v] = dart_to[around.items[0]];
  }
  return self;
}

MoatsPlaneMap *
moats_plane_map_copy(const MoatsPlaneMap *self)
{
  MoatsPlaneMap *copy = allocate(self->n_vertices);
  copy->n_darts = self->n_darts;
  memcpy(copy->darts, self->darts, self->n_darts * sizeof(MoatsDart));
  memcpy(copy->some_dart, self->some_dart, self->n_vertices * sizeof(guint));
  return copy;
}

void
moats_plane_map_free(MoatsPlaneMap *self)
{
  g_free(self->darts);
  g_free(self->some_dart);
  g_free(self);
}

guint
moats_plane_map_add_edge(MoatsPlaneMap *self, guint from, guint to)
{
  guint dart = self->n_darts;
  self->darts[dart] = (MoatsDart){ from, dart, dart };
  self->darts[dart + 1] = (MoatsDart){ to, dart + 1, dart + 1 };
  self->n_darts += 2;
  return dart;
}

void
moats_plane_map_splice(MoatsPlaneMap *self, guint a, guint b)
{
  MoatsDart *darts = self->darts;
  guint after_a = darts[a].next, after_b = darts[b].next;
  darts[a].next = after_b;
  darts[after_b].previous = a;
  darts[b].next = after_a;
  darts[after_a].previous = b;
}

void
moats_plane_map_detach(MoatsPlaneMap *self, guint dart)
{
  guint previous = self->darts[dart].previous;
  self->some_dart[moats_dart_origin(self, dart)] = previous;
  moats_plane_map_splice(self, previous, dart);
}

gboolean
moats_plane_map_has_edge(MoatsPlaneMap *self, guint a, guint b)
{
  guint from_a = self->some_dart[a], from_b = self->some_dart[b];
  do {
    if (moats_dart_target(self, from_a) == b || moats_dart_target(self, from_b) == a) {
      self->some_dart[a] = moats_dart_target(self, from_a) == b ? from_a : from_b ^ 1U;
      self->some_dart[b] = self->some_dart[a] ^ 1U;
      return TRUE;
    }
    from_a = moats_dart_next(self, from_a);
    from_b = moats_dart_next(self, from_b);
  } while (from_a != self->some_dart[a] && from_b != self->some_dart[b]);
  return FALSE;
}
