#include "engine/moat-tracker.h"

#include "base/set.h"
#include "engine/contracted-graph.h"

/* This stands for the root in a reach set. It is in no inside set, so no moat survives it. */
#define ROOT MOATS_NONE

typedef struct {
  MoatsSet reach, inside;
} NodeSets;

/* A reach set names moats by label. So a moat can take over all that an ended moat reached by
 * taking its label, and only the smaller of the two regions is visited. */
typedef struct {
  guint label;
  guint weight; /* how often that label has been put in a reach set */
  guint size;
  guint entry_cost; /* its entries, and the arcs into their nodes */
} Moat;

/* This is one byte, so that the flags of all arcs stay in the cache. */
typedef struct {
  guint8 is_bought : 1;
  guint8 is_touched : 1; /* by the latest purchase */
} ArcFlags;

struct MoatsMoatTracker {
  MoatsRun *run;
  MoatsMoatLog *log;
  MoatsContractedGraph graph;
  NodeSets *sets;
  Moat *moats;
  guint *owners; /* by label: the moat */
  guint n_active;
  ArcFlags *flags;
  MoatsTouchedArc *touched;
  guint n_touched;
  guint *changed; /* the nodes whose reach the latest search changed */
  guint n_changed;
};

static guint
current_step(const MoatsMoatTracker *self)
{
  return self->run->iterations->len;
}

static guint
node_of(MoatsMoatTracker *self, guint vertex)
{
  return moats_contracted_graph_find(&self->graph, vertex);
}

/* Returns the node of a vertex whose sets and arcs are needed next. Most vertices are their own
 * nodes, so loading those can start at once. */
static guint
visit(MoatsMoatTracker *self, guint vertex)
{
  __builtin_prefetch(&self->sets[vertex]);
  __builtin_prefetch(&self->graph.nodes[vertex].sides[MOATS_SIDE_OUT]);
  return node_of(self, vertex);
}

static guint
degree_of(const MoatsMoatTracker *self, guint node, MoatsSide side)
{
  return moats_contracted_graph_degree(&self->graph, node, side);
}

void
moats_moat_tracker_prefetch(const MoatsMoatTracker *self, guint vertex)
{
  __builtin_prefetch(&self->graph.leader[vertex]);
  __builtin_prefetch(&self->sets[vertex].reach);
  __builtin_prefetch(&self->sets[vertex].inside);
}

/* Notes that the payers of a node's arcs may have changed, and returns those arcs. */
static const MoatsNeighbours *
touch_arcs(MoatsMoatTracker *self, guint node, MoatsSide side)
{
  const MoatsNeighbours *around = moats_contracted_graph_get_neighbours(&self->graph, node, side);
  for (guint i = 0; i < around->length; i++) {
    guint arc = around->items[i].arc, other = around->items[i].vertex;
    if (self->flags[arc].is_touched)
      continue;
    __builtin_prefetch(&self->graph.leader[other]);
    __builtin_prefetch(&self->sets[other]);
    self->flags[arc].is_touched = TRUE;
    self->touched[self->n_touched++] = side == MOATS_SIDE_IN
                                           ? (MoatsTouchedArc){ arc, other, node }
                                           : (MoatsTouchedArc){ arc, node, other };
  }
  return around;
}

static void
join(MoatsMoatTracker *self, guint number, guint node)
{
  if (!moats_set_add(&self->sets[node].inside, number))
    return;
  Moat *moat = &self->moats[number];
  MoatsLogEntry entry = { .node = node,
                          .size = self->graph.nodes[node].n_vertices,
                          .moat = number,
                          .step = current_step(self) };
  moat->size += entry.size;
  moat->entry_cost += 1 + degree_of(self, node, MOATS_SIDE_IN);
  moats_moat_log_add(self->log, entry);
}

static void
start_moat(MoatsMoatTracker *self, guint terminal)
{
  guint moat = self->n_active++;
  MoatsMoat record = { .terminal = terminal, .end = MOATS_NONE, .merged_into = MOATS_NONE };
  g_array_append_val(self->run->moats, record);
  self->moats[moat] = (Moat){ .label = moat, .weight = 1 };
  self->owners[moat] = moat;
  join(self, moat, terminal);
  moats_set_add(&self->sets[terminal].reach, moat);
  self->run->reached_at[terminal] = 0;
}

MoatsMoatTracker *
moats_moat_tracker_new(MoatsRun *run, MoatsMoatLog *log)
{
  const MoatsInstance *instance = run->instance;
  guint n_terminals = moats_instance_count_terminals(instance);
  MoatsMoatTracker *self = g_new0(MoatsMoatTracker, 1);
  self->run = run;
  self->log = log;
  moats_contracted_graph_init(&self->graph, instance);
  self->sets = moats_new_large_array(instance->vertices->len, sizeof(NodeSets));
  self->moats = g_new(Moat, n_terminals);
  self->owners = g_new(guint, n_terminals);
  self->flags = g_new0(ArcFlags, instance->arcs->len);
  self->touched = g_new(MoatsTouchedArc, instance->arcs->len);
  self->changed = g_new(guint, instance->vertices->len);

  for (guint v = 0; v < instance->vertices->len; v++)
    if (moats_instance_is_terminal(instance, v))
      start_moat(self, v);
  moats_set_add(&self->sets[instance->root].reach, ROOT);
  run->reached_at[instance->root] = 0;
  return self;
}

static void
clear_sets(NodeSets *node)
{
  moats_set_clear(&node->reach);
  moats_set_clear(&node->inside);
}

void
moats_moat_tracker_free(MoatsMoatTracker *self)
{
  for (guint v = 0; v < self->run->instance->vertices->len; v++)
    clear_sets(&self->sets[v]);
  moats_contracted_graph_clear(&self->graph);
  g_free(self->sets);
  g_free(self->moats);
  g_free(self->owners);
  g_free(self->flags);
  g_free(self->touched);
  g_free(self->changed);
  g_free(self);
}

gboolean
moats_moat_tracker_add_arcs(MoatsMoatTracker *self, GCancellable *cancellable, GError **error)
{
  return moats_contracted_graph_add_arcs(&self->graph, self->run->instance, cancellable, error);
}

guint
moats_moat_tracker_count(const MoatsMoatTracker *self)
{
  return self->n_active;
}

static guint
moat_with_label(const MoatsMoatTracker *self, guint label)
{
  return label == ROOT ? ROOT : self->owners[label];
}

static gboolean
are_all_among(const MoatsMoatTracker *self, const MoatsSet *labels, const MoatsSet *moats)
{
  for (guint i = 0; i < labels->length; i++)
    if (!moats_set_has(moats, moat_with_label(self, moats_set_items(labels)[i])))
      return FALSE;
  return TRUE;
}

MoatsPayers
moats_moat_tracker_payers(MoatsMoatTracker *self, guint tail_vertex, guint head_vertex)
{
  const NodeSets *head = &self->sets[node_of(self, head_vertex)];
  if (head->inside.length == 0)
    return (MoatsPayers){ 0, 0 };

  const NodeSets *tail = &self->sets[node_of(self, tail_vertex)];
  guint n_holding_both = moats_set_count_common(&tail->inside, &head->inside);
  guint n_payers = head->inside.length - n_holding_both;
  if (n_payers == 0 || tail->reach.length == 0)
    return (MoatsPayers){ n_payers, 0 };
  /* A moat that holds a reached tail has it in its core, and so is all of reach(tail). */
  guint n_surviving =
      are_all_among(self, &tail->reach, &head->inside) ? tail->reach.length - n_holding_both : 0;
  return (MoatsPayers){ n_surviving, n_payers - n_surviving };
}

/* Iterates over the nodes of an active moat; `entry` starts at the moat's last entry. Nodes that
 * have since been contracted are skipped, because the first entry, the core, stands for them. */
static guint
next_member(const MoatsMoatTracker *self, guint *entry)
{
  while (*entry != MOATS_NONE) {
    const MoatsLogEntry *record = moats_moat_log_entry(self->log, *entry);
    *entry = record->earlier_of_moat;
    if (self->graph.leader[record->node] == record->node)
      return record->node;
  }
  return MOATS_NONE;
}

static guint
core_of(const MoatsMoatTracker *self, guint moat)
{
  return moats_run_moat(self->run, moat)->terminal;
}

static guint
cost_of_touching(const MoatsMoatTracker *self, guint moat)
{
  return self->moats[moat].entry_cost + degree_of(self, core_of(self, moat), MOATS_SIDE_IN);
}

static void
touch_entering(MoatsMoatTracker *self, guint moat)
{
  guint entry = self->log->last_of_moat[moat], member;
  while ((member = next_member(self, &entry)) != MOATS_NONE)
    touch_arcs(self, member, MOATS_SIDE_IN);
}

/* Adds `start` and its ancestors to the moat. The arcs from them into older members are found from
 * whichever end has fewer arcs, since a vertex of high degree may join very many moats. */
static void
absorb(MoatsMoatTracker *self, guint moat, guint start)
{
  guint first = self->log->entries->len, old_cost = cost_of_touching(self, moat), n_out = 0;
  join(self, moat, start);
  for (guint i = first; i < self->log->entries->len; i++) {
    guint member = moats_moat_log_entry(self->log, i)->node;
    n_out += degree_of(self, member, MOATS_SIDE_OUT);
    const MoatsNeighbours *in = touch_arcs(self, member, MOATS_SIDE_IN);
    for (guint j = 0; j < in->length; j++)
      if (self->flags[in->items[j].arc].is_bought)
        join(self, moat, visit(self, in->items[j].vertex));
  }
  if (old_cost < n_out) {
    touch_entering(self, moat);
    return;
  }
  for (guint i = first; i < self->log->entries->len; i++)
    touch_arcs(self, moats_moat_log_entry(self->log, i)->node, MOATS_SIDE_OUT);
}

static void
end_moat(MoatsMoatTracker *self, guint moat, guint merged_into)
{
  MoatsMoat *record = &g_array_index(self->run->moats, MoatsMoat, moat);
  record->end = current_step(self);
  record->merged_into = merged_into;
  self->n_active--;
  guint entry = self->log->last_of_moat[moat], member;
  while ((member = next_member(self, &entry)) != MOATS_NONE) {
    moats_set_remove(&self->sets[member].inside, moat);
    touch_arcs(self, member, MOATS_SIDE_IN);
  }
}

/* Once the root reaches a node, other sources no longer matter, because the root never ends. */
static void
replace_sources(MoatsMoatTracker *self, guint node, const MoatsSet *ended, const MoatsSet *sources)
{
  MoatsSet *reach = &self->sets[node].reach;
  if (moats_set_has(reach, ROOT))
    return;
  gboolean shrank = moats_set_remove_all(reach, ended);
  if (moats_set_has(sources, ROOT))
    moats_set_clear(reach);
  if (!moats_set_add_all(reach, sources) && !shrank)
    return;
  self->changed[self->n_changed++] = node;
  if (shrank)
    return; /* touch_taken_over() sees to its arcs */
  self->run->reached_at[node] = MIN(self->run->reached_at[node], current_step(self));
  touch_arcs(self, node, MOATS_SIDE_OUT);
}

static void
find_labels(const MoatsMoatTracker *self, const MoatsSet *moats, MoatsSet *labels)
{
  for (guint i = 0; i < moats->length; i++) {
    guint moat = moats_set_items(moats)[i];
    moats_set_add(labels, moat == ROOT ? ROOT : self->moats[moat].label);
  }
}

/* Where `source` has replaced an ended moat in reach(u), the payers of (u, v) change only if one of
 * the two holds v. The arcs into ended moats are touched already, and the others are found from
 * whichever end has fewer arcs. */
static void
touch_taken_over(MoatsMoatTracker *self, guint source, guint n_out)
{
  if (cost_of_touching(self, source) < n_out) {
    touch_entering(self, source);
    return;
  }
  for (guint i = 0; i < self->n_changed; i++)
    touch_arcs(self, self->changed[i], MOATS_SIDE_OUT);
}

/* The search may stop where nothing changes: whatever an ended moat reached is connected to `start`
 * through vertices that this moat also reached, or that nothing reached. */
static void
spread_reach(MoatsMoatTracker *self, guint start, const MoatsSet *ended, const MoatsSet *sources)
{
  g_auto(MoatsSet) old_labels = { 0 };
  g_auto(MoatsSet) new_labels = { 0 };
  find_labels(self, ended, &old_labels);
  find_labels(self, sources, &new_labels);
  self->n_changed = 0;
  replace_sources(self, start, &old_labels, &new_labels);
  guint n_out = 0;
  for (guint i = 0; i < self->n_changed; i++) {
    const MoatsNeighbours *out =
        moats_contracted_graph_get_neighbours(&self->graph, self->changed[i], MOATS_SIDE_OUT);
    n_out += out->length;
    for (guint j = 0; j < out->length; j++)
      if (self->flags[out->items[j].arc].is_bought)
        replace_sources(self, visit(self, out->items[j].vertex), &old_labels, &new_labels);
  }
  if (moats_set_has(sources, ROOT))
    return; /* it holds no vertex, and has no weight */
  touch_taken_over(self, moats_set_items(sources)[0], n_out);
  for (guint i = 0; i < sources->length; i++)
    self->moats[moats_set_items(sources)[i]].weight += self->n_changed;
}

static guint
size_of(const MoatsMoatTracker *self, guint moat)
{
  return self->moats[moat].size;
}

static guint
weight_of(const MoatsMoatTracker *self, guint moat)
{
  return self->moats[moat].weight;
}

/* Returns the moat with the greatest measure, and the lowest such moat at a tie. */
static guint
greatest_of(const MoatsMoatTracker *self, const MoatsSet *moats,
            guint (*measure)(const MoatsMoatTracker *, guint))
{
  const guint *items = moats_set_items(moats);
  guint greatest = items[0];
  for (guint i = 1; i < moats->length; i++)
    if (measure(self, items[i]) > measure(self, greatest))
      greatest = items[i];
  return greatest;
}

/* Swaps the labels of a sole source and an ended moat, if that leaves less to relabel. The ended
 * moat's region is then skipped; of its arcs, only those into the source change their payers. */
static gboolean
try_take_label(MoatsMoatTracker *self, const MoatsSet *ended, const MoatsSet *sources)
{
  if (ended->length == 0 || sources->length != 1 || moats_set_has(sources, ROOT))
    return FALSE;
  guint taker = moats_set_items(sources)[0], giver = greatest_of(self, ended, weight_of);
  if (weight_of(self, giver) <= weight_of(self, taker) + cost_of_touching(self, taker))
    return FALSE;
  Moat given = self->moats[giver];
  self->moats[giver].label = self->moats[taker].label;
  self->moats[taker].label = given.label;
  self->moats[taker].weight = given.weight;
  self->owners[given.label] = taker;
  touch_entering(self, taker);
  return TRUE;
}

static void
contract_if_in_core(MoatsMoatTracker *self, guint moat, guint node)
{
  NodeSets *sets = &self->sets[node];
  if (node == core_of(self, moat) || sets->reach.length == 0 || !moats_set_has(&sets->inside, moat))
    return;
  clear_sets(sets);
  moats_contracted_graph_contract(&self->graph, node, core_of(self, moat));
  self->log->nodes[node].core = core_of(self, moat);
  self->log->nodes[node].contracted_at = current_step(self);
}

/* A node that is new in the core has either just joined the moat or just been reached. */
static void
contract_core(MoatsMoatTracker *self, guint moat, guint first_entry)
{
  for (guint i = first_entry; i < self->log->entries->len; i++)
    contract_if_in_core(self, moat, moats_moat_log_entry(self->log, i)->node);
  for (guint i = 0; i < self->n_changed; i++)
    contract_if_in_core(self, moat, self->changed[i]);
}

/* Applies a purchase whose tail is reached. If only moats at the head reach the tail, they merge
 * into the largest of them. Every other moat at the head is killed. */
static void
connect_reached(MoatsMoatTracker *self, guint tail, guint head)
{
  const MoatsSet *reach = &self->sets[tail].reach;
  g_auto(MoatsSet) sources = { 0 };
  g_auto(MoatsSet) ended = { 0 };
  for (guint i = 0; i < reach->length; i++)
    moats_set_add(&sources, moat_with_label(self, moats_set_items(reach)[i]));
  moats_set_add_all(&ended, &self->sets[head].inside);
  guint survivor =
      are_all_among(self, reach, &ended) ? greatest_of(self, &sources, size_of) : MOATS_NONE;
  moats_set_remove(&ended, survivor);

  for (guint i = ended.length; i-- > 0;) {
    guint moat = moats_set_items(&ended)[i];
    end_moat(self, moat, moats_set_has(&sources, moat) ? survivor : MOATS_NONE);
  }
  guint first_entry = self->log->entries->len;
  if (survivor != MOATS_NONE)
    absorb(self, survivor, tail);
  moats_set_remove_all(&sources, &ended);
  if (try_take_label(self, &ended, &sources))
    spread_reach(self, core_of(self, moats_set_items(&sources)[0]), &ended, &sources);
  else
    spread_reach(self, head, &ended, &sources);
  if (survivor != MOATS_NONE)
    contract_core(self, survivor, first_entry);
}

const MoatsTouchedArc *
moats_moat_tracker_apply_purchase(MoatsMoatTracker *self, guint *n_touched)
{
  while (self->n_touched > 0)
    self->flags[self->touched[--self->n_touched].arc].is_touched = FALSE;
  self->flags[moats_run_iteration(self->run, current_step(self))->arc].is_bought = TRUE;

  const MoatsArc *arc = moats_run_bought_arc(self->run, current_step(self));
  guint tail = visit(self, arc->tail), head = visit(self, arc->head);
  if (self->sets[tail].reach.length > 0) {
    connect_reached(self, tail, head);
  } else {
    const MoatsSet *holders = &self->sets[head].inside;
    /* Each moat may absorb a long path, so stop once the log is too long. The run then fails. */
    for (guint i = 0; i < holders->length && self->log->entries->len <= self->log->most_records;
         i++)
      absorb(self, moats_set_items(holders)[i], tail);
  }
  *n_touched = self->n_touched;
  return self->touched;
}
