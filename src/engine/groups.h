/* The graph during growth, with every core contracted.
 *
 * A core stays strongly connected after its moat ends, so its vertices enter and leave later moats
 * together. A group is such a core, named by the terminal of its latest moat, or a single vertex.
 */
#pragma once

#include "base/list.h"
#include "model/instance.h"

/* The lists of arcs that a group has. */
typedef enum {
  MOATS_SIDE_IN,
  MOATS_SIDE_OUT,
  MOATS_SIDE_BOUGHT_IN,
  MOATS_SIDE_BOUGHT_OUT,
  MOATS_N_SIDES,
} MoatsSide;

typedef struct {
  guint tail, head;
  guint next[MOATS_N_SIDES];
} MoatsGroupArc;

typedef struct {
  guint first, last;
} MoatsArcList;

/* Arcs within the group count on both sides. */
typedef struct {
  guint n_vertices, n_in, n_out;
} MoatsGroupSize;

typedef struct {
  guint *leader;                        /* by vertex: a step towards the name of its group */
  MoatsGroupSize *sizes;                /* by group */
  MoatsArcList (*lists)[MOATS_N_SIDES]; /* by group */
  MoatsGroupArc *arcs;
} MoatsGroups;

/* Every arc must be added before the first is bought. */
void moats_groups_init(MoatsGroups *self, const MoatsInstance *instance);
void moats_groups_clear(MoatsGroups *self);
void moats_groups_add_arc(MoatsGroups *self, guint arc, guint tail, guint head);
void moats_groups_buy(MoatsGroups *self, guint arc);

/* Makes `group` a part of `core`. O(1). */
void moats_groups_contract(MoatsGroups *self, guint group, guint core);

/* Amortized O(log vertices). */
static inline guint
moats_groups_find(MoatsGroups *self, guint vertex)
{
  guint *leader = self->leader;
  while (leader[vertex] != vertex)
    vertex = leader[vertex] = leader[leader[vertex]];
  return vertex;
}

static inline guint
moats_groups_tail(MoatsGroups *self, guint arc)
{
  return moats_groups_find(self, self->arcs[arc].tail);
}

static inline guint
moats_groups_head(MoatsGroups *self, guint arc)
{
  return moats_groups_find(self, self->arcs[arc].head);
}

/* Walks a list, from MOATS_NONE to MOATS_NONE. Arcs within the group are dropped when met. */
static inline guint
moats_groups_next_arc(MoatsGroups *self, guint group, MoatsSide side, guint arc)
{
  MoatsArcList *list = &self->lists[group][side];
  guint *link = arc == MOATS_NONE ? &list->first : &self->arcs[arc].next[side];
  while (*link != MOATS_NONE && moats_groups_tail(self, *link) == moats_groups_head(self, *link))
    *link = self->arcs[*link].next[side];
  if (*link == MOATS_NONE)
    list->last = arc;
  return *link;
}
