#include "layout/faces.h"

MoatsFaces *
moats_faces_new(const MoatsPlaneMap *map, const double *weights)
{
  MoatsFaces *self = g_new0(MoatsFaces, 1);
  self->faces = g_new0(MoatsFace, map->n_darts);
  self->face_of = g_new0(guint, map->n_darts);
  self->before = g_new0(double, map->n_darts);
  moats_faces_retrace(self, map, weights);
  return self;
}

void
moats_faces_free(MoatsFaces *self)
{
  g_free(self->faces);
  g_free(self->face_of);
  g_free(self->before);
  g_free(self);
}

void
moats_faces_retrace(MoatsFaces *self, const MoatsPlaneMap *map, const double *weights)
{
  self->count = 0;
  for (guint dart = 0; dart < map->n_darts; dart++)
    self->face_of[dart] = MOATS_NONE;
  for (guint first = 0; first < map->n_darts; first++) {
    if (self->face_of[first] != MOATS_NONE)
      continue;
    double weight = 0;
    MOATS_FOR_DARTS (dart, map, first, moats_dart_onward) {
      self->face_of[dart] = self->count;
      self->before[dart] = weight;
      weight += weights[dart];
    }
    self->faces[self->count++] = (MoatsFace){ first, weight };
  }
}
