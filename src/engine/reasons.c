#include "engine/reasons.h"

#include "engine/state.h"

/* This is a breadth-first search along the arcs that are bought and not deleted at a step. */
typedef struct {
  guint start;
  GArray *order;
  guint *via; /* by vertex: the arc that found it */
} Search;

static gboolean
search_found(const Search *self, guint vertex)
{
  return vertex == self->start || self->via[vertex] != MOATS_NONE;
}

/* `side` is the run's `leaving` to go forwards, or its `entering` to go backwards. */
static Search
search_from(const MoatsRun *run, guint step, const MoatsIndex *side, guint start, guint avoided)
{
  Search self = { start, moats_list_new(), moats_new_unset(run->instance->vertices->len) };
  moats_list_add(self.order, start);
  for (guint i = 0; i < self.order->len; i++) {
    MoatsSlice arcs = moats_index_get(side, moats_list_get(self.order, i));
    for (guint j = 0; j < arcs.length; j++) {
      const MoatsArc *arc = moats_instance_arc(run->instance, arcs.items[j]);
      guint next = side == &run->leaving ? arc->head : arc->tail;
      if (arcs.items[j] == avoided || search_found(&self, next) ||
          !moats_state_has_arc(run, step, arcs.items[j]))
        continue;
      self.via[next] = arcs.items[j];
      moats_list_add(self.order, next);
    }
  }
  return self;
}

static void
clear_search(Search *self)
{
  g_array_unref(self->order);
  g_free(self->via);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

MoatsRole
moats_find_role(const MoatsRun *run, guint step, guint number, guint moat)
{
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  if (run->reached_at[arc->tail] > step)
    return (MoatsRole){ MOATS_ROLE_FREE_TAIL, MOATS_NONE };
  g_auto(Search) ancestors = search_from(run, step, &run->entering, arc->tail, MOATS_NONE);
  if (search_found(&ancestors, run->instance->root))
    return (MoatsRole){ MOATS_ROLE_ROOT_TAIL, MOATS_NONE };

  guint partner = MOATS_NONE;
  for (guint other = 0; other < run->moats->len; other++) {
    const MoatsMoat *source = moats_run_moat(run, other);
    if (other == moat || source->end <= step || !search_found(&ancestors, source->terminal))
      continue;
    if (!moats_state_holds(run, step, other, arc->head))
      return (MoatsRole){ MOATS_ROLE_RIVAL_TAIL, other };
    partner = MIN(partner, other);
  }
  if (search_found(&ancestors, moats_run_moat(run, moat)->terminal))
    return (MoatsRole){ MOATS_ROLE_OWN_TAIL, MOATS_NONE };
  return (MoatsRole){ MOATS_ROLE_RIVAL_TAIL, partner };
}

guint
moats_find_paid_bucket(const MoatsRun *run, guint step, guint arc, guint moat)
{
  guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  if (moats_state_rate(run, step, killer) == 0)
    return first;
  if (moats_state_rate(run, step, first) == 0)
    return killer;
  return moats_role_kills(moats_find_role(run, step, arc, moat)) ? killer : first;
}

static void
append_path(GArray *path, const MoatsRun *run, guint step, guint from, guint to)
{
  g_auto(Search) ancestors = search_from(run, step, &run->entering, to, MOATS_NONE);
  for (guint v = from; v != to; v = moats_instance_arc(run->instance, ancestors.via[v])->head)
    moats_list_add(path, ancestors.via[v]);
}

GArray *
moats_trace_reason(const MoatsRun *run, guint step, guint arc, guint moat, MoatsRole role)
{
  GArray *path = moats_list_new();
  if (role.cause == MOATS_ROLE_FREE_TAIL)
    return path;
  guint source = run->instance->root;
  if (role.cause != MOATS_ROLE_ROOT_TAIL)
    source = moats_run_moat(run, role.cause == MOATS_ROLE_OWN_TAIL ? moat : role.rival)->terminal;
  append_path(path, run, step, source, moats_instance_arc(run->instance, arc)->tail);
  moats_list_add(path, arc);
  append_path(path, run, step, moats_instance_arc(run->instance, arc)->head,
              moats_run_moat(run, moat)->terminal);
  return path;
}

GArray *
moats_list_ancestors(const MoatsRun *run, guint step, guint vertex)
{
  g_auto(Search) ancestors = search_from(run, step, &run->entering, vertex, MOATS_NONE);
  return g_array_ref(ancestors.order);
}

guint
moats_find_buyer(const MoatsRun *run, guint iteration)
{
  guint arc = moats_run_iteration(run, iteration)->arc;
  guint bucket = moats_run_buying_bucket(run, iteration);
  g_autoptr(GArray) payers = moats_state_list_payers(run, iteration - 1, arc);
  if (moats_state_rate(run, iteration - 1, bucket) == payers->len)
    return moats_list_get(payers, 0);
  /* Both buckets are being paid, and the moats that pay the killer bucket are those that end. */
  for (guint i = 0; i < payers->len; i++) {
    const MoatsMoat *moat = moats_run_moat(run, moats_list_get(payers, i));
    if ((moat->end == iteration && moat->merged_into == MOATS_NONE) ==
        (moats_bucket_slot(bucket) == MOATS_KILLER_SLOT))
      return moats_list_get(payers, i);
  }
  g_assert_not_reached();
}

GArray *
moats_list_reaching(const MoatsRun *run, guint step, guint vertex)
{
  GArray *moats = moats_list_new();
  g_auto(Search) ancestors = search_from(run, step, &run->entering, vertex, MOATS_NONE);
  for (guint i = 0; i < run->moats->len; i++) {
    const MoatsMoat *moat = moats_run_moat(run, i);
    if (moat->end > step && search_found(&ancestors, moat->terminal))
      moats_list_add(moats, i);
  }
  return moats;
}

/* The head of the arc under test always reaches a terminal, by the arcs that put it in a moat. */
static guint
find_nearest_terminal(const MoatsRun *run, guint step, guint start)
{
  g_auto(Search) beyond = search_from(run, step, &run->leaving, start, MOATS_NONE);
  for (guint i = 0; i < beyond.order->len; i++)
    if (moats_instance_is_terminal(run->instance, moats_list_get(beyond.order, i)))
      return moats_list_get(beyond.order, i);
  g_assert_not_reached();
}

static void
trace_route(const MoatsRun *run, const Search *search, guint end, GArray *route)
{
  for (guint v = end; v != search->start;
       v = moats_instance_arc(run->instance, search->via[v])->tail)
    moats_list_add(route, search->via[v]);
  moats_list_reverse(route);
}

MoatsVerdict *
moats_verdict_new(const MoatsRun *run, guint iteration)
{
  const MoatsInstance *instance = run->instance;
  MoatsVerdict *self = g_new0(MoatsVerdict, 1);
  *self = (MoatsVerdict){ .arc = moats_run_iteration(run, iteration)->arc,
                          .kept = moats_run_iteration(run, iteration)->kept,
                          .cut_off = moats_list_new(),
                          .route = moats_list_new(),
                          .route_end = MOATS_NONE };
  guint step = moats_run_mirror_step(run, iteration) - 1;
  g_auto(Search) without = search_from(run, step, &run->leaving, instance->root, self->arc);

  if (self->kept) {
    for (guint v = 0; v < instance->vertices->len; v++)
      if (moats_instance_is_terminal(instance, v) && !search_found(&without, v))
        moats_list_add(self->cut_off, v);
    return self;
  }
  guint head = moats_instance_arc(instance, self->arc)->head;
  self->route_end = search_found(&without, head) ? head : find_nearest_terminal(run, step, head);
  trace_route(run, &without, self->route_end, self->route);
  return self;
}

void
moats_verdict_free(MoatsVerdict *self)
{
  g_array_unref(self->cut_off);
  g_array_unref(self->route);
  g_free(self);
}
