/* The constraints of the cut LP that a fractional solution breaks, found by maximum flow.
 * Each terminal in turn draws one unit of flow. Three techniques keep the number of rounds low:
 * - Back cuts: paths are sought backwards, so a cut is the one nearest to the terminal.
 * - Nested cuts: the arcs of a cut then get capacity 1, so more flow finds the next cut behind it.
 * - Creep flow: every arc gets a tiny extra capacity, so that of equal cuts the shortest is found.
 * A terminal that has had its unit is a source like the root, which keeps later paths short. */
#include "bound/bound-private.h"

#define CREEP 1e-5
#define NO_RESIDUAL 1e-11
#define ENTRIES_PER_ARC 4 /* in the cuts of one round */

typedef struct {
  MoatsSearch *search;
  const double *shares;
  double *capacities, *flows; /* by arc */
  GArray *flowing;            /* the arcs with flow, some of them more than once */
  gboolean *sources;
  GArray *seen; /* the vertices that have a path to the terminal */
  guint *marks, mark;
  guint *next_arcs; /* by vertex: the first arc of that path, taken either way */
  GPtrArray *cuts;
  gsize n_entries;
} Network;

GArray *
moats_list_entering(const MoatsSearch *search, const GArray *members, const guint *marks,
                    guint mark)
{
  GArray *cut = moats_list_new();
  for (guint i = 0; i < members->len; i++) {
    MoatsSlice entering = moats_index_get(&search->run->entering, moats_list_get(members, i));
    for (guint j = 0; j < entering.length; j++)
      if (marks[moats_instance_arc(search->instance, entering.items[j])->tail] != mark)
        moats_list_add(cut, entering.items[j]);
  }
  return cut;
}

static guint
other_end(const Network *self, guint arc, guint vertex)
{
  const MoatsArc *ends = moats_instance_arc(self->search->instance, arc);
  return ends->tail == vertex ? ends->head : ends->tail;
}

static gboolean
is_tail(const Network *self, guint arc, guint vertex)
{
  return moats_instance_arc(self->search->instance, arc)->tail == vertex;
}

/* Returns how much more flow can leave the vertex along the arc, or against it. */
static double
residual_from(const Network *self, guint vertex, guint arc)
{
  return is_tail(self, arc, vertex) ? self->capacities[arc] - self->flows[arc] : self->flows[arc];
}

/* Extends the search along `arcs`. Returns a source if it finds one, or else MOATS_NONE. */
static guint
look_along(Network *self, guint vertex, MoatsSlice arcs)
{
  for (guint i = 0; i < arcs.length; i++) {
    guint arc = arcs.items[i], other = other_end(self, arc, vertex);
    if (self->marks[other] == self->mark || residual_from(self, other, arc) <= NO_RESIDUAL)
      continue;
    self->marks[other] = self->mark;
    self->next_arcs[other] = arc;
    if (self->sources[other])
      return other;
    moats_list_add(self->seen, other);
  }
  return MOATS_NONE;
}

static guint
find_source(Network *self, guint terminal)
{
  const MoatsRun *run = self->search->run;
  self->marks[terminal] = ++self->mark;
  g_array_set_size(self->seen, 0);
  moats_list_add(self->seen, terminal);
  guint source = MOATS_NONE;
  for (guint i = 0; i < self->seen->len && source == MOATS_NONE; i++) {
    guint vertex = moats_list_get(self->seen, i);
    source = look_along(self, vertex, moats_index_get(&run->entering, vertex));
    if (source == MOATS_NONE)
      source = look_along(self, vertex, moats_index_get(&run->leaving, vertex));
  }
  return source;
}

static double
augment(Network *self, guint source, guint terminal)
{
  double amount = INFINITY;
  for (guint at = source; at != terminal; at = other_end(self, self->next_arcs[at], at))
    amount = fmin(amount, residual_from(self, at, self->next_arcs[at]));
  for (guint at = source; at != terminal; at = other_end(self, self->next_arcs[at], at)) {
    guint arc = self->next_arcs[at];
    if (self->flows[arc] == 0)
      moats_list_add(self->flowing, arc);
    self->flows[arc] += is_tail(self, arc, at) ? amount : -amount;
  }
  return amount;
}

/* Records the cut around `seen` and gives its arcs capacity 1. Returns FALSE if all are banned. */
static gboolean
take_cut(Network *self)
{
  GArray *cut = moats_list_entering(self->search, self->seen, self->marks, self->mark);
  gboolean opened = FALSE;
  for (guint i = 0; i < cut->len; i++) {
    guint arc = moats_list_get(cut, i);
    if (!self->search->banned[arc]) {
      self->capacities[arc] = 1;
      opened = TRUE;
    }
  }
  self->n_entries += cut->len;
  g_ptr_array_add(self->cuts, cut);
  return opened;
}

static void
send_flow(Network *self, guint terminal)
{
  gsize most_entries = ENTRIES_PER_ARC * (gsize)self->search->n_arcs;
  double flow = 0;
  while (flow < 1 - MOATS_SHARE_NOISE && self->n_entries <= most_entries &&
         moats_search_may_continue(self->search)) {
    guint source = find_source(self, terminal);
    if (source != MOATS_NONE)
      flow += augment(self, source, terminal);
    else if (!take_cut(self))
      break;
  }
  self->sources[terminal] = TRUE;
  for (guint i = 0; i < self->flowing->len; i++)
    self->flows[moats_list_get(self->flowing, i)] = 0;
  g_array_set_size(self->flowing, 0);
}

static void
send_all_flows(Network *self, double creep)
{
  const MoatsSearch *search = self->search;
  for (guint arc = 0; arc < search->n_arcs; arc++)
    self->capacities[arc] = search->banned[arc] ? 0 : self->shares[arc] + creep;
  for (guint vertex = 0; vertex < search->n_vertices; vertex++)
    self->sources[vertex] = vertex == search->instance->root;
  /* Each round starts somewhere else, so that no terminal is always last. */
  for (guint i = 0; i < search->n_vertices; i++) {
    guint vertex = (guint)(((gsize)search->found.n_cuts + i) % search->n_vertices);
    if (moats_instance_is_terminal(search->instance, vertex))
      send_flow(self, vertex);
  }
}

GPtrArray *
moats_find_cuts(MoatsSearch *search, const double *shares)
{
  g_autofree double *capacities = g_new(double, search->n_arcs);
  g_autofree double *flows = g_new0(double, search->n_arcs);
  g_autofree gboolean *sources = g_new(gboolean, search->n_vertices);
  g_autofree guint *marks = g_new0(guint, search->n_vertices);
  g_autofree guint *next_arcs = g_new(guint, search->n_vertices);
  g_autoptr(GArray) flowing = moats_list_new();
  g_autoptr(GArray) seen = moats_list_new();
  Network self = { .search = search,
                   .shares = shares,
                   .capacities = capacities,
                   .flows = flows,
                   .flowing = flowing,
                   .sources = sources,
                   .seen = seen,
                   .marks = marks,
                   .next_arcs = next_arcs,
                   .cuts = moats_cuts_new() };
  send_all_flows(&self, CREEP);
  if (self.cuts->len == 0)
    send_all_flows(&self, 0);
  return self.cuts;
}
