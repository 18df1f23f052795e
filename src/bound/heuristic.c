/* The shortest-path heuristic, which finds good trees quickly. */
#include "base/heap.h"
#include "bound/bound-private.h"

#define LEAST_WEIGHT 1e-9

typedef struct {
  MoatsSearch *search;
  const double *weights;
  double *distances;  /* by vertex, from the tree so far */
  guint *parent_arcs; /* by vertex: the last arc of that path */
  gboolean *in_tree;
  MoatsHeap nearest;
} TreeSearch;

static gboolean
is_nearer(gconstpointer data, guint a, guint b)
{
  const double *distances = data;
  return distances[a] < distances[b] || (distances[a] == distances[b] && a < b);
}

static void
set_distance(TreeSearch *self, guint vertex, double distance)
{
  moats_heap_remove(&self->nearest, vertex);
  self->distances[vertex] = distance;
  moats_heap_add(&self->nearest, vertex);
}

static guint
parent_of(const TreeSearch *self, guint vertex)
{
  return moats_instance_arc(self->search->instance, self->parent_arcs[vertex])->tail;
}

static void
relax_from(TreeSearch *self, guint vertex)
{
  MoatsSlice leaving = moats_index_get(&self->search->run->leaving, vertex);
  for (guint i = 0; i < leaving.length; i++) {
    guint arc = leaving.items[i], head = moats_instance_arc(self->search->instance, arc)->head;
    double distance = self->distances[vertex] + self->weights[arc];
    if (distance < self->distances[head]) {
      self->parent_arcs[head] = arc;
      set_distance(self, head, distance);
    }
  }
}

/* Runs Dijkstra's algorithm once, and drops the path to each wanted vertex to distance 0. */
static gboolean
grow(TreeSearch *self, const gboolean *wanted)
{
  MoatsSearch *search = self->search;
  for (guint vertex = 0; vertex < search->n_vertices; vertex++) {
    self->distances[vertex] = INFINITY;
    self->in_tree[vertex] = vertex == search->instance->root;
  }
  set_distance(self, search->instance->root, 0);
  while (self->nearest.length > 0) {
    guint vertex = moats_heap_first(&self->nearest);
    moats_heap_remove(&self->nearest, vertex);
    if (self->in_tree[vertex] || !wanted[vertex]) {
      relax_from(self, vertex);
      continue;
    }
    if (!moats_search_may_continue(search))
      return FALSE;
    for (; !self->in_tree[vertex]; vertex = parent_of(self, vertex)) {
      self->in_tree[vertex] = TRUE;
      set_distance(self, vertex, 0);
    }
  }
  return TRUE;
}

/* Offers the part of the tree that leads to terminals, and marks its vertices in `used`. */
static gboolean
offer(const TreeSearch *self, gboolean *used)
{
  const MoatsInstance *instance = self->search->instance;
  g_autoptr(GArray) tree = moats_list_new();
  for (guint vertex = 0; vertex < self->search->n_vertices; vertex++)
    used[vertex] = vertex == instance->root;
  for (guint terminal = 0; terminal < self->search->n_vertices; terminal++) {
    if (!moats_instance_is_terminal(instance, terminal))
      continue;
    if (!self->in_tree[terminal])
      return FALSE;
    for (guint vertex = terminal; !used[vertex]; vertex = parent_of(self, vertex)) {
      used[vertex] = TRUE;
      moats_list_add(tree, self->parent_arcs[vertex]);
    }
  }
  moats_list_sort(tree);
  moats_search_offer(self->search, tree);
  return TRUE;
}

void
moats_try_tree(MoatsSearch *search, const double *weights)
{
  g_autofree double *distances = g_new(double, search->n_vertices);
  g_autofree guint *parent_arcs = g_new(guint, search->n_vertices);
  g_autofree gboolean *in_tree = g_new(gboolean, search->n_vertices);
  g_autofree gboolean *used = g_new(gboolean, search->n_vertices);
  TreeSearch self = { search, weights, distances, parent_arcs, in_tree, { 0 } };
  moats_heap_init(&self.nearest, search->n_vertices, is_nearer, distances);

  if (grow(&self, search->required) && offer(&self, used)) {
    /* The same vertices can often be joined for less at the true costs. */
    g_autofree double *costs = g_new(double, search->n_arcs);
    for (guint arc = 0; arc < search->n_arcs; arc++)
      costs[arc] = search->banned[arc] ? INFINITY : search->costs[arc];
    self.weights = costs;
    if (grow(&self, used))
      offer(&self, used);
  }
  moats_heap_clear(&self.nearest);
}

void
moats_try_rounding(MoatsSearch *search, const double *shares)
{
  g_autofree double *weights = g_new(double, search->n_arcs);
  for (guint arc = 0; arc < search->n_arcs; arc++) {
    double missing = shares[arc] > 1 - MOATS_SHARE_NOISE ? 0 : 1 - shares[arc];
    weights[arc] = search->banned[arc] ? INFINITY : missing * (search->costs[arc] + LEAST_WEIGHT);
  }
  moats_try_tree(search, weights);
}
