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
enlist(MoatsGroups *self, guint group, MoatsSide side, guint arc)
{
  self->arcs[arc].next[side] = MOATS_NONE;
  append(self, group, side, (MoatsArcList){ arc, arc });
}

void
moats_groups_init(MoatsGroups *self, const MoatsInstance *instance)
{
  guint n_vertices = instance->vertices->len;
  self->leader = g_new(guint, n_vertices);
  self->sizes = g_new(MoatsGroupSize, n_vertices);
  self->lists = moats_new_table(n_vertices, sizeof *self->lists);
  self->arcs = moats_new_table(instance->arcs->len, sizeof(MoatsGroupArc));
  for (guint v = 0; v < n_vertices; v++) {
    self->leader[v] = v;
    self->sizes[v] = (MoatsGroupSize){ .n_vertices = 1 };
    for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
      self->lists[v][side] = no_arcs;
  }
}

void
moats_groups_add_arc(MoatsGroups *self, guint arc, guint tail, guint head)
{
  self->arcs[arc] = (MoatsGroupArc){ .tail = tail, .head = head };
  enlist(self, head, MOATS_SIDE_IN, arc);
  enlist(self, tail, MOATS_SIDE_OUT, arc);
  self->sizes[head].n_in++;
  self->sizes[tail].n_out++;
}

void
moats_groups_clear(MoatsGroups *self)
{
  g_free(self->leader);
  g_free(self->sizes);
  g_free(self->lists);
  g_free(self->arcs);
}

void
moats_groups_buy(MoatsGroups *self, guint arc)
{
  enlist(self, moats_groups_head(self, arc), MOATS_SIDE_BOUGHT_IN, arc);
  enlist(self, moats_groups_tail(self, arc), MOATS_SIDE_BOUGHT_OUT, arc);
}

void
moats_groups_contract(MoatsGroups *self, guint group, guint core)
{
  self->leader[group] = core;
  self->sizes[core].n_vertices += self->sizes[group].n_vertices;
  self->sizes[core].n_in += self->sizes[group].n_in;
  self->sizes[core].n_out += self->sizes[group].n_out;
  for (MoatsSide side = 0; side < MOATS_N_SIDES; side++)
    append(self, core, side, self->lists[group][side]);
}
