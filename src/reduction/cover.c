#include "reduction/cover.h"

/* Each walk towards the root stops at a known depth, so together they take linear time. */
static void
measure_depths(MoatsCover *self, const MoatsInstance *instance)
{
  self->depth[instance->root] = 0;
  for (guint start = 0; start < instance->vertices->len; start++) {
    if (self->parent[start] == MOATS_NONE)
      continue;
    guint known = start, n_steps = 0;
    for (; self->depth[known] == MOATS_NONE; known = self->parent[known])
      n_steps++;
    for (guint v = start; v != known; v = self->parent[v])
      self->depth[v] = self->depth[known] + n_steps--;
  }
}

MoatsCover *
moats_cover_new(const MoatsReduction *reduction, const GArray *tree)
{
  const MoatsInstance *instance = reduction->instance;
  MoatsCover *self = g_atomic_rc_box_new(MoatsCover);
  *self = (MoatsCover){
    .tree_size = tree->len,
    .holds = g_new0(gboolean, reduction->n_vertices),
    .parent = moats_new_unset(instance->vertices->len),
    .depth = moats_new_unset(instance->vertices->len),
  };
  for (guint i = 0; i < tree->len; i++) {
    const MoatsArc *arc = moats_instance_arc(instance, moats_list_get(tree, i));
    self->parent[arc->head] = arc->tail;
    if (moats_instance_is_steiner(instance, arc->head))
      self->holds[arc->head] = TRUE;
  }
  /* With one edge the tree is the root alone, and either end of that edge covers it. */
  if (tree->len == 0)
    self->holds[moats_reduction_end(reduction, 0, 0)] = TRUE;
  for (guint v = 0; v < reduction->n_vertices; v++)
    self->size += self->holds[v] ? 1 : 0;
  measure_depths(self, instance);
  return self;
}

MoatsCover *
moats_cover_new_for_run(const MoatsReduction *reduction, const MoatsRun *run)
{
  g_autoptr(GArray) tree = moats_run_list_tree(run);
  return moats_cover_new(reduction, tree);
}

MoatsCover *
moats_cover_ref(const MoatsCover *self)
{
  return g_atomic_rc_box_acquire((MoatsCover *)self);
}

static void
clear_cover(gpointer data)
{
  MoatsCover *self = data;
  g_free(self->holds);
  g_free(self->parent);
  g_free(self->depth);
}

void
moats_cover_unref(MoatsCover *self)
{
  g_atomic_rc_box_release_full(self, clear_cover);
}
