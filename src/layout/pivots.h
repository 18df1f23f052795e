/* A few well-spread vertices that represent the rest, and every vertex's distance to them. */
#pragma once

#include "layout/component.h"

/* A spring pulls a vertex towards the distance `length` from a pivot, with this weight. */
typedef struct {
  float length, weight;
} MoatsSpring;

typedef struct {
  guint count;
  guint *vertices;      /* each as far as can be from those before it */
  MoatsSpring *springs; /* by vertex, then by pivot */
} MoatsPivots;

/* `count` is at most the number of vertices. Takes O(count · edges). Returns NULL if cancelled. */
MoatsPivots *moats_pivots_new(const MoatsComponent *component, guint count,
                              GCancellable *cancellable);
void moats_pivots_free(MoatsPivots *self);

static inline MoatsSpring *
moats_pivots_springs(const MoatsPivots *self, guint vertex)
{
  return self->springs + (gsize)vertex * self->count;
}

/* Makes a rough drawing with the right overall shape, at an arbitrary scale, by classical scaling
 * of the distances to the first few pivots. Takes O(vertices). */
void moats_project_from_pivots(MoatsComponent *component, const MoatsPivots *pivots);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsPivots, moats_pivots_free)
