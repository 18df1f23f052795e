/* Wong's dual ascent, in exact numbers: moats that grow one at a time. */
#include "base/heap.h"
#include "bound/bound-private.h"

#define MOST_ENTRIES 120000 /* in the kept cuts; more would slow every GLPK solve */

typedef struct {
  MoatsSearch *search;
  MoatsRational *unpaid; /* by arc */
  guint *sizes;          /* by vertex: of its last cut */
  MoatsHeap active;      /* small cuts first, since they use up the least */
  GArray *members;
  guint *marks, mark;
} Ascent;

static gboolean
has_smaller_cut(gconstpointer data, guint a, guint b)
{
  const guint *sizes = data;
  return sizes[a] < sizes[b] || (sizes[a] == sizes[b] && a < b);
}

static gboolean
is_paid(const Ascent *self, guint arc)
{
  return !self->search->banned[arc] && moats_rational_sign(&self->unpaid[arc]) == 0;
}

/* Returns the cut around all that reaches `start` by paid arcs, or NULL if the root or an active
 * vertex reaches it. */
static GArray *
find_cut(Ascent *self, guint start)
{
  const MoatsSearch *search = self->search;
  self->marks[start] = ++self->mark;
  g_array_set_size(self->members, 0);
  moats_list_add(self->members, start);
  for (guint i = 0; i < self->members->len; i++) {
    MoatsSlice entering = moats_index_get(&search->run->entering, moats_list_get(self->members, i));
    for (guint j = 0; j < entering.length; j++) {
      guint tail = moats_instance_arc(search->instance, entering.items[j])->tail;
      if (self->marks[tail] == self->mark || !is_paid(self, entering.items[j]))
        continue;
      if (tail == search->instance->root || moats_heap_has(&self->active, tail))
        return NULL;
      self->marks[tail] = self->mark;
      moats_list_add(self->members, tail);
    }
  }
  return moats_list_entering(search, self->members, self->marks, self->mark);
}

/* Returns FALSE if all arcs of the cut are banned. */
static gboolean
raise_cut(Ascent *self, const GArray *cut, MoatsRational *dual)
{
  const MoatsRational *least = NULL;
  for (guint i = 0; i < cut->len; i++) {
    guint arc = moats_list_get(cut, i);
    if (!self->search->banned[arc] &&
        (least == NULL || moats_rational_compare(&self->unpaid[arc], least) < 0))
      least = &self->unpaid[arc];
  }
  if (least == NULL)
    return FALSE;
  g_auto(MoatsRational) growth = { 0 };
  moats_rational_set(&growth, least);
  moats_rational_add(dual, dual, &growth);
  for (guint i = 0; i < cut->len; i++) {
    MoatsRational *unpaid = &self->unpaid[moats_list_get(cut, i)];
    moats_rational_subtract(unpaid, unpaid, &growth);
  }
  return TRUE;
}

/* Returns FALSE if the branch has no tree at all. */
static gboolean
raise_all(Ascent *self, MoatsRational *dual, GPtrArray *cuts)
{
  gsize n_entries = 0;
  while (self->active.length > 0 && moats_search_may_continue(self->search)) {
    guint vertex = moats_heap_first(&self->active);
    moats_heap_remove(&self->active, vertex);
    g_autoptr(GArray) cut = find_cut(self, vertex);
    if (cut == NULL)
      continue;
    self->sizes[vertex] = cut->len;
    moats_heap_add(&self->active, vertex);
    if (cut->len > self->sizes[moats_heap_first(&self->active)] * 5 / 4)
      continue;
    if (!raise_cut(self, cut, dual))
      return FALSE;
    n_entries += cut->len;
    if (cuts != NULL && n_entries <= MOST_ENTRIES)
      g_ptr_array_add(cuts, g_steal_pointer(&cut));
  }
  return TRUE;
}

static void
try_paid_arcs(const Ascent *self)
{
  g_autofree double *weights = g_new(double, self->search->n_arcs);
  for (guint arc = 0; arc < self->search->n_arcs; arc++)
    weights[arc] = is_paid(self, arc) ? self->search->costs[arc] : INFINITY;
  moats_try_tree(self->search, weights);
}

gboolean
moats_ascend(MoatsSearch *search, MoatsRational *dual, GPtrArray *cuts)
{
  g_autofree MoatsRational *unpaid = g_new0(MoatsRational, search->n_arcs);
  g_autofree guint *sizes = g_new0(guint, search->n_vertices);
  g_autofree guint *marks = g_new0(guint, search->n_vertices);
  g_autoptr(GArray) members = moats_list_new();
  Ascent self = { search, unpaid, sizes, { 0 }, members, marks, 0 };
  moats_heap_init(&self.active, search->n_vertices, has_smaller_cut, sizes);
  for (guint vertex = 0; vertex < search->n_vertices; vertex++)
    if (search->required[vertex])
      moats_heap_add(&self.active, vertex);
  for (guint arc = 0; arc < search->n_arcs; arc++)
    moats_rational_set(&unpaid[arc], &moats_instance_arc(search->instance, arc)->cost.value);

  gboolean feasible = raise_all(&self, dual, cuts);
  if (feasible)
    try_paid_arcs(&self);

  for (guint arc = 0; arc < search->n_arcs; arc++)
    moats_rational_clear(&unpaid[arc]);
  moats_heap_clear(&self.active);
  return !feasible || moats_rational_compare(dual, &search->found.cost.value) >= 0;
}
