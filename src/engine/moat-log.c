#include "engine/moat-log.h"

/* Ordinary runs stay below these limits, and so forget nothing. */
#define SPARE_ENTRIES_PER_VERTEX 8
#define MOST_ENTRIES_REMEMBERED 16

void
moats_moat_log_init(MoatsMoatLog *self, const MoatsInstance *instance, guint most_records)
{
  guint n_vertices = instance->vertices->len, n_moats = moats_instance_count_terminals(instance);
  *self = (MoatsMoatLog){ .entries = g_array_new(FALSE, FALSE, sizeof(MoatsLogEntry)),
                          .nodes = g_new(MoatsNodeLog, n_vertices),
                          .last_of_moat = moats_new_unset(n_moats),
                          .forgotten = g_new0(gboolean, n_moats),
                          .most_records = most_records };
  for (guint v = 0; v < n_vertices; v++)
    self->nodes[v] = (MoatsNodeLog){ MOATS_NONE, MOATS_NONE, MOATS_NONE };
}

void
moats_moat_log_clear(MoatsMoatLog *self)
{
  g_clear_pointer(&self->entries, g_array_unref);
  g_clear_pointer(&self->nodes, g_free);
  g_clear_pointer(&self->last_of_moat, g_free);
  g_clear_pointer(&self->forgotten, g_free);
}

static void
place_entry(MoatsMoatLog *self, MoatsLogEntry entry, guint place)
{
  entry.earlier_of_moat = self->last_of_moat[entry.moat];
  entry.earlier_of_node = self->nodes[entry.node].last_entry;
  self->last_of_moat[entry.moat] = self->nodes[entry.node].last_entry = place;
  g_array_index(self->entries, MoatsLogEntry, place) = entry;
}

void
moats_moat_log_add(MoatsMoatLog *self, MoatsLogEntry entry)
{
  g_array_append_val(self->entries, entry);
  place_entry(self, entry, self->entries->len - 1);
  self->n_joins += entry.size;
}

void
moats_moat_log_compact(MoatsMoatLog *self, const MoatsRun *run)
{
  if (self->entries->len / 2 <=
      self->compacted_length + SPARE_ENTRIES_PER_VERTEX / 2 * run->instance->vertices->len)
    return;
  g_autofree guint *n_entries = g_new0(guint, run->moats->len);
  for (guint i = 0; i < self->entries->len; i++) {
    const MoatsLogEntry *entry = moats_moat_log_entry(self, i);
    self->last_of_moat[entry->moat] = self->nodes[entry->node].last_entry = MOATS_NONE;
    if (++n_entries[entry->moat] > MOST_ENTRIES_REMEMBERED)
      self->forgotten[entry->moat] = moats_run_moat(run, entry->moat)->end != MOATS_NONE;
  }
  self->compacted_length = 0;
  for (guint i = 0; i < self->entries->len; i++)
    if (!self->forgotten[moats_moat_log_entry(self, i)->moat])
      place_entry(self, *moats_moat_log_entry(self, i), self->compacted_length++);
  g_array_set_size(self->entries, self->compacted_length);
}

/* The joins are built moat by moat, each in the places reserved for its log entry. */
typedef struct {
  MoatsRun *run;
  const MoatsIndex *bought; /* by head: iterations, less one */
  const guint *tails;       /* by iteration, less one */
  guint *holder;            /* by vertex: the last moat built that holds it */
} JoinBuilder;

static guint
head_of_purchase(gconstpointer run, guint purchase)
{
  return moats_run_bought_arc(run, purchase + 1)->head;
}

/* Searches backwards from the tail of the step's arc, with the joins themselves as the queue. */
static void
add_joins_of_step(JoinBuilder *self, guint moat, guint step, guint place)
{
  MoatsJoin *joins = &g_array_index(self->run->joins, MoatsJoin, place);
  guint start = step > 0 ? self->tails[step - 1] : moats_run_moat(self->run, moat)->terminal;
  guint length = 0;
  self->holder[start] = moat;
  joins[length++] = (MoatsJoin){ start, moat, step };
  for (guint i = 0; i < length; i++) {
    MoatsSlice purchases = moats_index_get(self->bought, joins[i].vertex);
    for (guint j = purchases.length; j-- > 0;) {
      guint tail = self->tails[purchases.items[j]];
      if (purchases.items[j] >= step || self->holder[tail] == moat)
        continue;
      self->holder[tail] = moat;
      joins[length++] = (MoatsJoin){ tail, moat, step };
    }
  }
}

gboolean
moats_moat_log_build_joins(const MoatsMoatLog *self, MoatsRun *run, GCancellable *cancellable,
                           GError **error)
{
  guint n_vertices = run->instance->vertices->len, n_purchases = run->iterations->len;
  g_autofree guint *places = g_new0(guint, (gsize)self->entries->len + 1); /* by entry */
  for (guint i = 0; i < self->entries->len; i++)
    places[i + 1] = places[i] + moats_moat_log_entry(self, i)->size;
  g_array_set_size(run->joins, places[self->entries->len]);

  g_auto(MoatsIndex) by_moat = { 0 };
  g_auto(MoatsIndex) bought = { 0 };
  moats_index_init_by_field(&by_moat, run->moats->len, self->entries, offsetof(MoatsLogEntry, moat),
                            NULL, NULL);
  moats_index_init(&bought, n_vertices, n_purchases, head_of_purchase, run);
  g_autofree guint *holder = moats_new_unset(n_vertices);
  g_autofree guint *tails = g_new(guint, (gsize)n_purchases + 1);
  for (guint i = 0; i < n_purchases; i++)
    tails[i] = moats_run_bought_arc(run, i + 1)->tail;
  JoinBuilder builder = { run, &bought, tails, holder };

  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
    MoatsSlice entries = moats_index_get(&by_moat, moat);
    for (guint i = 0, last_step = MOATS_NONE; i < entries.length; i++) {
      guint step = moats_moat_log_entry(self, entries.items[i])->step;
      if (step != last_step)
        add_joins_of_step(&builder, moat, step, places[entries.items[i]]);
      last_step = step;
    }
  }
  return TRUE;
}
