/* Changes to an instance that is not yet shared. Lists hold numbers of vertices or arcs.
 *
 * Choices at ties follow their arcs, and go when the arc does. */
#pragma once

#include "base/list.h"
#include "model/instance.h"

typedef enum {
  MOATS_VERTEX_ROOT,
  MOATS_VERTEX_TERMINAL,
  MOATS_VERTEX_STEINER
} MoatsVertexKind;

MoatsVertexKind moats_instance_get_kind(const MoatsInstance *self, guint vertex);

/* A root that is replaced becomes a terminal. */
void moats_edit_set_kind(MoatsInstance *self, guint vertex, MoatsVertexKind role);

/* With a name that is free: r for the root, else v1, v2, … O(vertices). */
guint moats_edit_add_vertex(MoatsInstance *self, MoatsPoint position, MoatsVertexKind role);

/* Refuses an empty name, a long one and one that is taken. Spaces around it are dropped. */
gboolean moats_edit_rename(MoatsInstance *self, guint vertex, const char *name, GError **error);

/* With the vertices go their arcs. The rest keep their order. Either list may be NULL. O(all). */
void moats_edit_remove(MoatsInstance *self, const GArray *vertices, const GArray *arcs);

/* NULL reverses all. */
void moats_edit_reverse(MoatsInstance *self, const GArray *arcs);

/* Costs keep their form a + bε. Fails, with the instance half changed, if one would be negative. */
gboolean moats_edit_set_epsilon(MoatsInstance *self, const MoatsRational *epsilon, GError **error);

/* A cost moved by some notches, whose size suits the cost: 1 for small whole numbers, ε for
 * multiples of ε. It stops at 0. */
void moats_cost_nudge(MoatsNumber *result, const MoatsNumber *cost, const MoatsRational *epsilon,
                      long notches);

/* How many vertices have changed their place; 0 if any were added or removed. */
guint moats_edit_count_moved(const MoatsInstance *before, const MoatsInstance *after);
