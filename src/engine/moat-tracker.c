#include "engine/moat-tracker.h"

#include "engine/set.h"

/* The root as a member of a reach set. It is in no inside set, so no moat survives it. */
#define ROOT MOATS_NONE

typedef struct {
  MoatsSet reach, inside;
  guint last_bought_in, last_bought_out; /* heads of the lists of bought arcs */
} Vertex;

typedef struct {
  guint earlier_in, earlier_out; /* the bought arcs before it with the same head, the same tail */
  guint touched_at;
} Arc;

typedef struct {
  guint size;
  guint last_join; /* head of the list of members */
} Moat;

struct MoatsMoatTracker {
  MoatsRun *run;
  Vertex *vertices;
  Arc *arcs;
  Moat *moats;
  guint n_active;
  GArray *earlier_join; /* by join: the one before it in the same moat */
  GArray *touched;
  GArray *queue;
};

static guint
current_step(const MoatsMoatTracker *self)
{
  return self->run->iterations->len;
}

static void
touch_arcs(MoatsMoatTracker *self, const MoatsIndex *side, guint vertex)
{
  MoatsSpan arcs = moats_index_get(side, vertex);
  for (guint i = 0; i < arcs.length; i++) {
    Arc *arc = &self->arcs[arcs.items[i]];
    if (arc->touched_at != current_step(self))
      moats_list_add(self->touched, arcs.items[i]);
    arc->touched_at = current_step(self);
  }
}

static void
touch_all_arcs(MoatsMoatTracker *self, guint vertex)
{
  touch_arcs(self, &self->run->entering, vertex);
  touch_arcs(self, &self->run->leaving, vertex);
}

/* Returns FALSE if the vertex was a member already. */
static gboolean
join(MoatsMoatTracker *self, guint moat, guint vertex)
{
  if (!moats_set_add(&self->vertices[vertex].inside, moat))
    return FALSE;
  MoatsJoin record = { vertex, moat, current_step(self) };
  moats_list_add(self->earlier_join, self->moats[moat].last_join);
  self->moats[moat].last_join = self->run->joins->len;
  self->moats[moat].size++;
  g_array_append_val(self->run->joins, record);
  touch_all_arcs(self, vertex);
  return TRUE;
}

static void
start_moat(MoatsMoatTracker *self, guint terminal)
{
  guint moat = self->n_active++;
  MoatsMoat record = { .terminal = terminal, .end = MOATS_NONE, .merged_into = MOATS_NONE };
  g_array_append_val(self->run->moats, record);
  self->moats[moat].last_join = MOATS_NONE;
  join(self, moat, terminal);
  moats_set_add(&self->vertices[terminal].reach, moat);
  self->run->reached_at[terminal] = 0;
}

MoatsMoatTracker *
moats_moat_tracker_new(MoatsRun *run)
{
  const MoatsInstance *instance = run->instance;
  MoatsMoatTracker *self = g_new0(MoatsMoatTracker, 1);
  self->run = run;
  self->vertices = g_new0(Vertex, instance->vertices->len);
  self->arcs = g_new0(Arc, instance->arcs->len);
  self->moats = g_new0(Moat, moats_instance_count_terminals(instance));
  self->earlier_join = moats_list_new();
  self->touched = moats_list_new();
  self->queue = moats_list_new();

  for (guint v = 0; v < instance->vertices->len; v++) {
    self->vertices[v].last_bought_in = self->vertices[v].last_bought_out = MOATS_NONE;
    if (moats_instance_is_terminal(instance, v))
      start_moat(self, v);
  }
  moats_set_add(&self->vertices[instance->root].reach, ROOT);
  run->reached_at[instance->root] = 0;
  return self;
}

void
moats_moat_tracker_free(MoatsMoatTracker *self)
{
  for (guint v = 0; v < self->run->instance->vertices->len; v++) {
    moats_set_clear(&self->vertices[v].reach);
    moats_set_clear(&self->vertices[v].inside);
  }
  g_free(self->vertices);
  g_free(self->arcs);
  g_free(self->moats);
  g_array_unref(self->earlier_join);
  g_array_unref(self->touched);
  g_array_unref(self->queue);
  g_free(self);
}

guint
moats_moat_tracker_count(const MoatsMoatTracker *self)
{
  return self->n_active;
}

static gboolean
is_subset(const MoatsSet *part, const MoatsSet *whole)
{
  return part->length <= whole->length && moats_set_count_common(part, whole) == part->length;
}

MoatsPayers
moats_moat_tracker_payers(const MoatsMoatTracker *self, guint number)
{
  const MoatsArc *arc = moats_instance_arc(self->run->instance, number);
  const Vertex *tail = &self->vertices[arc->tail], *head = &self->vertices[arc->head];
  if (head->inside.length == 0)
    return (MoatsPayers){ 0, 0 };

  guint n_holding_both = moats_set_count_common(&tail->inside, &head->inside);
  guint n_payers = head->inside.length - n_holding_both;
  if (tail->reach.length == 0)
    return (MoatsPayers){ n_payers, 0 };
  /* A moat that holds a reached tail has it in its core, and so is all of reach(tail). */
  guint n_surviving =
      is_subset(&tail->reach, &head->inside) ? tail->reach.length - n_holding_both : 0;
  return (MoatsPayers){ n_surviving, n_payers - n_surviving };
}

/* Adds `start` and its ancestors to the moat, nearest first. */
static void
absorb(MoatsMoatTracker *self, guint moat, guint start)
{
  guint first = self->run->joins->len;
  join(self, moat, start);
  for (guint j = first; j < self->run->joins->len; j++) {
    const Vertex *member = &self->vertices[moats_run_join(self->run, j)->vertex];
    for (guint a = member->last_bought_in; a != MOATS_NONE; a = self->arcs[a].earlier_in)
      join(self, moat, moats_instance_arc(self->run->instance, a)->tail);
  }
}

static void
end_moat(MoatsMoatTracker *self, guint moat, guint merged_into)
{
  MoatsMoat *record = &g_array_index(self->run->moats, MoatsMoat, moat);
  record->end = current_step(self);
  record->merged_into = merged_into;
  self->n_active--;
  for (guint j = self->moats[moat].last_join; j != MOATS_NONE;
       j = moats_list_get(self->earlier_join, j)) {
    guint member = moats_run_join(self->run, j)->vertex;
    moats_set_remove(&self->vertices[member].inside, moat);
    touch_all_arcs(self, member);
  }
}

/* Returns whether the set changed. The root never ends, so beside it other sources are moot. */
static gboolean
replace_sources(MoatsSet *reach, const MoatsSet *ended, const MoatsSet *sources)
{
  if (moats_set_has(reach, ROOT))
    return FALSE;
  if (moats_set_has(sources, ROOT))
    moats_set_clear(reach);
  gboolean shrank = moats_set_remove_all(reach, ended);
  return moats_set_add_all(reach, sources) || shrank;
}

/* The search may stop where nothing changes: whatever an ended moat reached is joined to `start`
 * by vertices that it also reached, or that nothing did. */
static void
spread_reach(MoatsMoatTracker *self, guint start, const MoatsSet *ended, const MoatsSet *sources)
{
  g_array_set_size(self->queue, 0);
  moats_list_add(self->queue, start);
  for (guint i = 0; i < self->queue->len; i++) {
    guint v = moats_list_get(self->queue, i);
    Vertex *vertex = &self->vertices[v];
    if (!replace_sources(&vertex->reach, ended, sources))
      continue;
    self->run->reached_at[v] = MIN(self->run->reached_at[v], current_step(self));
    touch_arcs(self, &self->run->leaving, v);
    for (guint a = vertex->last_bought_out; a != MOATS_NONE; a = self->arcs[a].earlier_out)
      moats_list_add(self->queue, moats_instance_arc(self->run->instance, a)->head);
  }
}

static guint
largest_of(const MoatsMoatTracker *self, const MoatsSet *moats)
{
  const guint *items = moats_set_items(moats);
  guint largest = items[0];
  for (guint i = 1; i < moats->length; i++)
    if (self->moats[items[i]].size > self->moats[largest].size)
      largest = items[i];
  return largest;
}

/* The tail is reached. If only by moats at the head, these merge into the largest of them.
 * Every other moat at the head is killed. */
static void
connect_reached(MoatsMoatTracker *self, const MoatsArc *arc)
{
  g_auto(MoatsSet) sources = { 0 };
  g_auto(MoatsSet) ended = { 0 };
  moats_set_add_all(&sources, &self->vertices[arc->tail].reach);
  moats_set_add_all(&ended, &self->vertices[arc->head].inside);
  guint heir = is_subset(&sources, &ended) ? largest_of(self, &sources) : MOATS_NONE;
  moats_set_remove(&ended, heir);

  for (guint i = ended.length; i-- > 0;) {
    guint moat = moats_set_items(&ended)[i];
    end_moat(self, moat, moats_set_has(&sources, moat) ? heir : MOATS_NONE);
  }
  if (heir != MOATS_NONE)
    absorb(self, heir, arc->tail);
  moats_set_remove_all(&sources, &ended);
  spread_reach(self, arc->head, &ended, &sources);
}

MoatsSpan
moats_moat_tracker_follow_purchase(MoatsMoatTracker *self)
{
  guint number = moats_run_iteration(self->run, current_step(self))->arc;
  const MoatsArc *arc = moats_instance_arc(self->run->instance, number);
  Vertex *tail = &self->vertices[arc->tail], *head = &self->vertices[arc->head];
  self->arcs[number].earlier_in = head->last_bought_in;
  self->arcs[number].earlier_out = tail->last_bought_out;
  head->last_bought_in = tail->last_bought_out = number;

  g_array_set_size(self->touched, 0);
  if (tail->reach.length > 0) {
    connect_reached(self, arc);
  } else {
    for (guint i = 0; i < head->inside.length; i++)
      absorb(self, moats_set_items(&head->inside)[i], arc->tail);
  }
  return (MoatsSpan){ (const guint *)(gconstpointer)self->touched->data, self->touched->len };
}
