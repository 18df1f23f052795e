#include "engine/moat-log.h"

/* Ordinary runs stay below these limits, and so forget nothing. */
#define UNTIDY_ENTRIES_PER_VERTEX 8
#define MOST_ENTRIES_REMEMBERED 16

void
moats_moat_log_init(MoatsMoatLog *self, const MoatsInstance *instance, guint most_records)
{
  guint n_vertices = instance->vertices->len, n_moats = moats_instance_count_terminals(instance);
  *self = (MoatsMoatLog){ .entries = g_array_new(FALSE, FALSE, sizeof(MoatsEntry)),
                          .fates = g_new(MoatsGroupFate, n_vertices),
                          .last_of_moat = moats_new_unset(n_moats),
                          .forgotten = g_new0(gboolean, n_moats),
                          .most_records = most_records };
  for (guint v = 0; v < n_vertices; v++)
    self->fates[v] = (MoatsGroupFate){ MOATS_NONE, MOATS_NONE, MOATS_NONE };
}

void
moats_moat_log_clear(MoatsMoatLog *self)
{
  g_clear_pointer(&self->entries, g_array_unref);
  g_clear_pointer(&self->fates, g_free);
  g_clear_pointer(&self->last_of_moat, g_free);
  g_clear_pointer(&self->forgotten, g_free);
}

static void
place_entry(MoatsMoatLog *self, MoatsEntry entry, guint place)
{
  entry.earlier_of_moat = self->last_of_moat[entry.moat];
  entry.earlier_of_group = self->fates[entry.group].last_entry;
  self->last_of_moat[entry.moat] = self->fates[entry.group].last_entry = place;
  g_array_index(self->entries, MoatsEntry, place) = entry;
}

void
moats_moat_log_add(MoatsMoatLog *self, MoatsEntry entry)
{
  g_array_append_val(self->entries, entry);
  place_entry(self, entry, self->entries->len - 1);
  self->n_joins += entry.size;
}

void
moats_moat_log_tidy(MoatsMoatLog *self, const MoatsRun *run)
{
  if (self->entries->len / 2 <=
      self->tidy_length + UNTIDY_ENTRIES_PER_VERTEX / 2 * run->instance->vertices->len)
    return;
  g_autofree guint *n_entries = g_new0(guint, run->moats->len);
  for (guint i = 0; i < self->entries->len; i++) {
    const MoatsEntry *entry = moats_moat_log_entry(self, i);
    self->last_of_moat[entry->moat] = self->fates[entry->group].last_entry = MOATS_NONE;
    if (++n_entries[entry->moat] > MOST_ENTRIES_REMEMBERED)
      self->forgotten[entry->moat] = moats_run_moat(run, entry->moat)->end != MOATS_NONE;
  }
  self->tidy_length = 0;
  for (guint i = 0; i < self->entries->len; i++)
    if (!self->forgotten[moats_moat_log_entry(self, i)->moat])
      place_entry(self, *moats_moat_log_entry(self, i), self->tidy_length++);
  g_array_set_size(self->entries, self->tidy_length);
}

/* The joins are built moat by moat, each in the places reserved for its log entry. */
typedef struct {
  MoatsRun *run;
  MoatsIndex entries; /* by moat */
  MoatsIndex bought;  /* by head: iterations, less one */
  guint *tails;       /* by iteration, less one */
  guint *places;      /* by entry: its first join */
  guint *holder;      /* by vertex: the last moat built that holds it */
} Writer;

static guint
moat_of_entry(gconstpointer log, guint entry)
{
  return moats_moat_log_entry(log, entry)->moat;
}

static guint
head_of_purchase(gconstpointer run, guint purchase)
{
  return moats_run_bought_arc(run, purchase + 1)->head;
}

static void
clear_writer(Writer *self)
{
  moats_index_clear(&self->entries);
  moats_index_clear(&self->bought);
  g_free(self->tails);
  g_free(self->places);
  g_free(self->holder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Writer, clear_writer)

/* Searches backwards from the tail of the step's arc, with the joins themselves as the queue. */
static void
write_newcomers(Writer *self, guint moat, guint step, guint place)
{
  MoatsJoin *joins = &g_array_index(self->run->joins, MoatsJoin, place);
  guint start = step > 0 ? self->tails[step - 1] : moats_run_moat(self->run, moat)->terminal;
  guint length = 0;
  self->holder[start] = moat;
  joins[length++] = (MoatsJoin){ start, moat, step };
  for (guint i = 0; i < length; i++) {
    MoatsSlice purchases = moats_index_get(&self->bought, joins[i].vertex);
    for (guint j = purchases.length; j-- > 0;) {
      guint tail = self->tails[purchases.items[j]];
      if (purchases.items[j] >= step || self->holder[tail] == moat)
        continue;
      self->holder[tail] = moat;
      joins[length++] = (MoatsJoin){ tail, moat, step };
    }
  }
}

static void
reserve_joins(Writer *self, const MoatsMoatLog *log)
{
  guint n_joins = 0;
  self->places = g_new(guint, (gsize)log->entries->len + 1);
  for (guint i = 0; i < log->entries->len; i++) {
    self->places[i] = n_joins;
    n_joins += moats_moat_log_entry(log, i)->size;
  }
  g_array_set_size(self->run->joins, n_joins);
}

gboolean
moats_moat_log_write_joins(const MoatsMoatLog *self, MoatsRun *run, GCancellable *cancellable,
                           GError **error)
{
  guint n_vertices = run->instance->vertices->len, n_purchases = run->iterations->len;
  g_auto(Writer) writer = { .run = run };
  reserve_joins(&writer, self);
  moats_index_init(&writer.entries, run->moats->len, self->entries->len, moat_of_entry, self);
  moats_index_init(&writer.bought, n_vertices, n_purchases, head_of_purchase, run);
  writer.holder = moats_new_unset(n_vertices);
  writer.tails = g_new(guint, (gsize)n_purchases + 1);
  for (guint i = 0; i < n_purchases; i++)
    writer.tails[i] = moats_run_bought_arc(run, i + 1)->tail;

  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
    MoatsSlice entries = moats_index_get(&writer.entries, moat);
    for (guint i = 0, written = MOATS_NONE; i < entries.length; i++) {
      guint step = moats_moat_log_entry(self, entries.items[i])->step;
      if (step != written)
        write_newcomers(&writer, moat, step, writer.places[entries.items[i]]);
      written = step;
    }
  }
  return TRUE;
}
