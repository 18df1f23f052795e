/* The crossings in a drawing. All the arcs between two vertices count as one straight edge. */
#pragma once

#include "model/instance.h"

typedef struct {
  guint64 n_pairs;   /* of edges that meet, other than at a vertex that they share */
  gboolean complete; /* if not, the search stopped at its limit */
  GArray *vertices;  /* that an edge passes through */
  GArray *arcs;      /* of the edges that do either */
} MoatsCrossings;

/* The result is exact. A drawing without crossings takes O(n log n). Each edge at fault adds a
 * spatial search, so the worst case is quadratic unless `most_pairs` ends it. The instance must
 * have positions. Fails only when cancelled. */
gboolean moats_find_crossings(const MoatsInstance *instance, guint64 most_pairs,
                              MoatsCrossings *result, GCancellable *cancellable, GError **error);
void moats_crossings_clear(MoatsCrossings *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MoatsCrossings, moats_crossings_clear)
