#include "engine/groups.h"

static const MoatsArcList no_arcs = { MOATS_NONE, MOATS_NONE };

static void
append(MoatsGroups *self, guint group, MoatsSide side, MoatsArcList more)
{
  MoatsArcList *list = &self->lists[group][side];
  if (more.first == MOATS_NONE)
    return;
  if (list->first == MOATS_NONE)
    list->first = more.first;
  else
    self->arcs[list->last].next[side] = more.first;
  list->last = more.last;
}

static void
add_arc(MoatsGroups *self, guint group, MoatsSide side, guint arc)
{
  self->arcs[arc].next[side] = MOATS_NONE;
  append(self, group, side, (MoatsArcList){ arc, arc });
}

void
moats_groups_init(MoatsGroups *self, const MoatsInstance *instance)
{
  guint n_vertices = instance->vertices->len;
  self->leader = g_new(guint, n_vertices);
  self->size = g_new(guint, n_vertices);
  self->lists = g_malloc_n(n_vertices, sizeof *self->lists);
  self->arcs = g_new(MoatsGroupArc, instance->arcs->len);
  for (guint v = 0; v < n_vertices; v++) {
    self->leader[v] = v;
    self->size[v] = 1;
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
      self->lists[v][side] = no_arcs;
  }
  for (guint a = 0; a < instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(instance, a);
    self->arcs[a] = (MoatsGroupArc){ .tail = arc->tail, .head = arc->head };
    add_arc(self, arc->head, MOATS_SIDE_IN, a);
    add_arc(self, arc->tail, MOATS_SIDE_OUT, a);
  }
}

void
moats_groups_clear(MoatsGroups *self)
{
  g_free(self->leader);
  g_free(self->size);
  g_free(self->lists);
  g_free(self->arcs);
}

void
moats_groups_buy(MoatsGroups *self, guint arc)
{
  add_arc(self, moats_groups_head(self, arc), MOATS_SIDE_BOUGHT_IN, arc);
  add_arc(self, moats_groups_tail(self, arc), MOATS_SIDE_BOUGHT_OUT, arc);
}

void
moats_groups_contract(MoatsGroups *self, guint group, guint core)
{
  self->leader[group] = core;
  self->size[core] += self->size[group];
  for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
    append(self, core, side, self->lists[group][side]);
}
