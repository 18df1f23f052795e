/* Edits of an instance that is not yet shared. Lists hold numbers of vertices or arcs. Choices at
 * ties are renumbered and removed together with their arcs. */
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
void moats_edit_set_kind(MoatsInstance *self, guint vertex, MoatsVertexKind kind);

/* The vertex gets an unused name: r for the root, else v1, v2, … Takes O(vertices). */
guint moats_edit_add_vertex(MoatsInstance *self, MoatsPoint position, MoatsVertexKind kind);

/* Refuses an empty name, a long one and one that is taken. Spaces around it are dropped. */
gboolean moats_edit_rename(MoatsInstance *self, guint vertex, const char *name, GError **error);

/* Also removes the arcs at removed vertices, and keeps the order of the rest. Lists may be NULL. */
void moats_edit_remove(MoatsInstance *self, const GArray *vertices, const GArray *arcs);

/* Reverses all arcs if `arcs` is NULL. */
void moats_edit_reverse(MoatsInstance *self, const GArray *arcs);

/* Costs keep their form a + bε. Fails, with the instance half changed, if one would be negative. */
gboolean moats_edit_set_epsilon(MoatsInstance *self, const MoatsRational *epsilon, GError **error);

/* Moves a cost by some notches, but not below 0. The size of a notch suits the cost: it is 1 for
 * small whole numbers, and ε for multiples of ε. */
void moats_cost_nudge(MoatsNumber *result, const MoatsNumber *cost, const MoatsRational *epsilon,
                      long notches);

/* Returns how many vertices have moved, or 0 if the number of vertices has changed. */
guint moats_edit_count_moved(const MoatsInstance *before, const MoatsInstance *after);
