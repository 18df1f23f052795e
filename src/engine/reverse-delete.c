#include "engine/reverse-delete.h"

#include "base/bit-set.h"
#include "engine/coverage.h"

/* In this file, arcs are numbered from 0 in the order of purchase. */
typedef struct {
  guint tail, head;
  gboolean remains;
} Arc;

typedef struct {
  const MoatsInstance *instance;
  Arc *arcs;
  MoatsIndex entering, leaving;
  guint *parent;     /* by vertex: its arc in the search tree, or MOATS_NONE */
  guint *n_entering; /* by vertex: arcs that remain */
  gboolean *needed;  /* by vertex: known to be in the final tree */
  MoatsBitSet frontier;
  GArray *cut_arcs;    /* the subtree below the arc under test, with that arc */
  GArray *ancestors;   /* of a needed vertex in that subtree, without the arc */
  guint *seen_without; /* by vertex: the last test in which it was such an ancestor */
} Pruning;

static void
init_pruning(Pruning *self, const MoatsRun *run)
{
  guint n_vertices = run->instance->vertices->len, n_arcs = run->iterations->len;
  self->instance = run->instance;
  self->parent = moats_new_unset(n_vertices);
  self->n_entering = g_new0(guint, n_vertices);
  self->needed = g_new0(gboolean, n_vertices);
  self->cut_arcs = moats_list_new();
  self->ancestors = moats_list_new();
  self->seen_without = moats_new_unset(n_vertices);
  moats_bit_set_init(&self->frontier, n_arcs);
  g_autoptr(GArray) arcs = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(Arc)), n_arcs);

  for (guint i = 0; i < n_arcs; i++) {
    const MoatsArc *bought = moats_run_bought_arc(run, i + 1);
    g_array_index(arcs, Arc, i) = (Arc){ bought->tail, bought->head, TRUE };
  }
  moats_index_init_by_field(&self->entering, n_vertices, arcs, offsetof(Arc, head), NULL, NULL);
  moats_index_init_by_field(&self->leaving, n_vertices, arcs, offsetof(Arc, tail), NULL, NULL);
  self->arcs = g_array_steal(arcs, NULL);
  for (guint v = 0; v < n_vertices; v++)
    self->n_entering[v] = moats_index_get(&self->entering, v).length;
}

static void
clear_pruning(Pruning *self)
{
  g_free(self->arcs);
  g_free(self->parent);
  g_free(self->n_entering);
  g_free(self->needed);
  g_array_unref(self->cut_arcs);
  g_array_unref(self->ancestors);
  g_free(self->seen_without);
  moats_index_clear(&self->entering);
  moats_index_clear(&self->leaving);
  moats_bit_set_clear(&self->frontier);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Pruning, clear_pruning)

static gboolean
is_attached(const Pruning *self, guint vertex)
{
  return vertex == self->instance->root || self->parent[vertex] != MOATS_NONE;
}

static void
add_to_frontier(Pruning *self, MoatsSlice arcs)
{
  for (guint i = 0; i < arcs.length; i++) {
    const Arc *arc = &self->arcs[arcs.items[i]];
    if (arc->remains && is_attached(self, arc->tail) && !is_attached(self, arc->head))
      moats_bit_set_add(&self->frontier, arcs.items[i]);
  }
}

/* Prefers early purchases, so that few of the arcs that will be dropped are ever in the tree. */
static gboolean
extend_tree(Pruning *self, GCancellable *cancellable, GError **error)
{
  for (guint count = 0; self->frontier.length > 0; count++) {
    if (moats_is_cancelled_at(count, cancellable, error))
      return FALSE;
    guint arc = moats_bit_set_lowest(&self->frontier);
    guint head = self->arcs[arc].head;
    moats_bit_set_remove(&self->frontier, arc);
    if (is_attached(self, head))
      continue;
    self->parent[head] = arc;
    add_to_frontier(self, moats_index_get(&self->leaving, head));
  }
  return TRUE;
}

static guint
cut_head(const Pruning *self, guint position)
{
  return self->arcs[moats_list_get(self->cut_arcs, position)].head;
}

static void
add_ancestor(Pruning *self, guint vertex, guint avoided)
{
  if (self->seen_without[vertex] != avoided)
    moats_list_add(self->ancestors, vertex);
  self->seen_without[vertex] = avoided;
}

/* Takes one step of the backward search. Returns FALSE if that ends without finding the root. */
static gboolean
search_back(Pruning *self, guint position, guint avoided)
{
  if (self->seen_without[self->instance->root] == avoided)
    return TRUE;
  MoatsSlice in = moats_index_get(&self->entering, moats_list_get(self->ancestors, position));
  for (guint i = 0; i < in.length; i++)
    if (in.items[i] != avoided && self->arcs[in.items[i]].remains)
      add_ancestor(self, self->arcs[in.items[i]].tail, avoided);
  return position + 1 < self->ancestors->len;
}

/* Lists the subtree below an arc, and in step with that searches backwards from the first needed
 * vertex in it. Gives up and returns FALSE if that vertex proves to depend on the arc. */
static gboolean
list_subtree(Pruning *self, guint arc)
{
  g_array_set_size(self->ancestors, 0);
  g_array_set_size(self->cut_arcs, 0);
  moats_list_add(self->cut_arcs, arc);
  for (guint i = 0, n_searched = 0; i < self->cut_arcs->len; i++) {
    guint vertex = cut_head(self, i);
    if (self->ancestors->len == 0 && self->needed[vertex])
      add_ancestor(self, vertex, arc);
    if (self->ancestors->len > 0 && !search_back(self, n_searched++, arc))
      return FALSE;
    MoatsSlice out = moats_index_get(&self->leaving, vertex);
    for (guint j = 0; j < out.length; j++)
      if (self->parent[self->arcs[out.items[j]].head] == out.items[j])
        moats_list_add(self->cut_arcs, out.items[j]);
  }
  return TRUE;
}

/* Repairs the tree without one of its arcs, or leaves it as it was if a terminal would be lost. */
static gboolean
try_without(Pruning *self, guint arc)
{
  if (!list_subtree(self, arc))
    return FALSE;
  self->arcs[arc].remains = FALSE;
  for (guint i = 0; i < self->cut_arcs->len; i++)
    self->parent[cut_head(self, i)] = MOATS_NONE;
  for (guint i = 0; i < self->cut_arcs->len; i++)
    add_to_frontier(self, moats_index_get(&self->entering, cut_head(self, i)));
  extend_tree(self, NULL, NULL);
  self->arcs[arc].remains = TRUE;

  gboolean repaired = TRUE;
  for (guint i = 0; repaired && i < self->cut_arcs->len; i++)
    repaired = is_attached(self, cut_head(self, i)) || !self->needed[cut_head(self, i)];
  for (guint i = 0; !repaired && i < self->cut_arcs->len; i++)
    self->parent[cut_head(self, i)] = moats_list_get(self->cut_arcs, i);
  return repaired;
}

/* If only one arc enters a needed vertex, its tail is needed too. */
static void
mark_needed(Pruning *self, guint vertex)
{
  self->needed[vertex] = TRUE;
  while (self->n_entering[vertex] == 1) {
    vertex = self->arcs[self->parent[vertex]].tail;
    if (self->needed[vertex])
      break;
    self->needed[vertex] = TRUE;
  }
}

static void
drop(Pruning *self, guint arc)
{
  guint head = self->arcs[arc].head;
  if (!self->arcs[arc].remains)
    return;
  self->arcs[arc].remains = FALSE;
  self->n_entering[head]--;
  if (self->needed[head])
    mark_needed(self, head);
}

/* An unreachable vertex stays so. Dropping its arcs leaves more vertices with one entering arc. */
static void
drop_if_unattached(Pruning *self, guint vertex)
{
  MoatsSlice out = moats_index_get(&self->leaving, vertex);
  for (guint i = 0; !is_attached(self, vertex) && i < out.length; i++)
    drop(self, out.items[i]);
}

static gboolean
build_tree(Pruning *self, GCancellable *cancellable, GError **error)
{
  add_to_frontier(self, moats_index_get(&self->leaving, self->instance->root));
  if (!extend_tree(self, cancellable, error))
    return FALSE;
  for (guint v = 0; v < self->instance->vertices->len; v++)
    drop_if_unattached(self, v);
  for (guint v = 0; v < self->instance->vertices->len; v++)
    if (moats_instance_is_terminal(self->instance, v))
      mark_needed(self, v);
  return TRUE;
}

/* Every path to the head of a kept arc uses that arc, so its other entering arcs are useless. */
static void
keep(Pruning *self, guint arc)
{
  mark_needed(self, self->arcs[arc].head);
  MoatsSlice others = moats_index_get(&self->entering, self->arcs[arc].head);
  for (guint i = 0; i < others.length; i++)
    if (others.items[i] != arc)
      drop(self, others.items[i]);
}

static gboolean
is_necessary(Pruning *self, guint arc)
{
  guint head = self->arcs[arc].head;
  if (self->parent[head] != arc)
    return FALSE;
  if ((self->needed[head] && self->n_entering[head] == 1) || !try_without(self, arc))
    return TRUE;
  drop(self, arc);
  for (guint i = 0; i < self->cut_arcs->len; i++)
    drop_if_unattached(self, cut_head(self, i));
  return FALSE;
}

gboolean
moats_reverse_delete(MoatsRun *run, const MoatsMoatLog *log, GCancellable *cancellable,
                     GError **error)
{
  g_auto(Pruning) pruning = { 0 };
  g_auto(MoatsCoverage) coverage = { 0 };
  init_pruning(&pruning, run);
  moats_coverage_init(&coverage, run, log);
  if (!build_tree(&pruning, cancellable, error))
    return FALSE;

  for (guint arc = run->iterations->len; arc-- > 0;) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
    gboolean kept = !moats_coverage_is_complete(&coverage) || is_necessary(&pruning, arc);
    moats_coverage_go_back(&coverage, kept ? pruning.arcs[arc].head : MOATS_NONE);
    g_array_index(run->iterations, MoatsIteration, arc).kept = kept;
    if (kept)
      keep(&pruning, arc);
    else
      drop(&pruning, arc);
  }
  return TRUE;
}
