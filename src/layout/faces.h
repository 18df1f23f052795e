/* The faces of a plane map. A face's weight is the sum of the weights of its corners. */
#pragma once

#include "layout/plane-map.h"

typedef struct {
  guint first_dart;
  double weight;
} MoatsFace;

typedef struct {
  guint count;
  MoatsFace *faces;
  guint *face_of; /* by dart */
  double *before; /* by dart: the weight of the corners from its face's first dart up to it */
} MoatsFaces;

/* `weights` has an entry for each dart. Takes O(darts). */
MoatsFaces *moats_faces_new(const MoatsPlaneMap *map, const double *weights);
void moats_faces_free(MoatsFaces *self);

/* Recomputes the faces after the order of the darts has changed. Takes O(darts). */
void moats_faces_retrace(MoatsFaces *self, const MoatsPlaneMap *map, const double *weights);

static inline double
moats_faces_weight_at(const MoatsFaces *self, guint dart)
{
  return self->faces[self->face_of[dart]].weight;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsFaces, moats_faces_free)
