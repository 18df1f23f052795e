#include "engine/moat-log.h"

#include "model/error.h"

/* With their indexes, these take 4 GB. */
#define MOST_JOINS 200000000U

void
moats_moat_log_init(MoatsMoatLog *self, guint n_vertices)
{
  self->entries = g_array_new(FALSE, FALSE, sizeof(MoatsEntry));
  self->fates = g_new(MoatsGroupFate, n_vertices);
  for (guint v = 0; v < n_vertices; v++)
    self->fates[v] = (MoatsGroupFate){ MOATS_NONE, MOATS_NONE, MOATS_NONE };
}

void
moats_moat_log_clear(MoatsMoatLog *self)
{
  g_clear_pointer(&self->entries, g_array_unref);
  g_clear_pointer(&self->fates, g_free);
}

/* Moats are written one after another, each into the places that its entries reserve. */
typedef struct {
  MoatsRun *run;
  MoatsIndex entries; /* by moat */
  MoatsIndex bought;  /* by head: iterations, less one */
  guint *tails;       /* by iteration, less one */
  guint *places;      /* by entry: its first join */
  guint *holder;      /* by vertex: the last moat written that holds it */
} Writer;

static guint
moat_of_entry(gconstpointer log, guint entry)
{
  return moats_moat_log_entry(log, entry)->moat;
}

static const MoatsArc *
bought_arc(const MoatsRun *run, guint purchase)
{
  return moats_instance_arc(run->instance, moats_run_iteration(run, purchase + 1)->arc);
}

static guint
head_of_purchase(gconstpointer run, guint purchase)
{
  return bought_arc(run, purchase)->head;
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
    MoatsSpan purchases = moats_index_get(&self->bought, joins[i].vertex);
    for (guint j = purchases.length; j-- > 0;) {
      guint tail = self->tails[purchases.items[j]];
      if (purchases.items[j] >= step || self->holder[tail] == moat)
        continue;
      self->holder[tail] = moat;
      joins[length++] = (MoatsJoin){ tail, moat, step };
    }
  }
}

static gboolean
reserve_joins(Writer *self, const MoatsMoatLog *log, GError **error)
{
  guint n_joins = 0;
  self->places = g_new(guint, (gsize)log->entries->len + 1);
  for (guint i = 0; i < log->entries->len; i++) {
    self->places[i] = n_joins;
    n_joins += moats_moat_log_entry(log, i)->size;
    if (n_joins > MOST_JOINS)
      return moats_fail(error, MOATS_ERROR_INVALID,
                        "the run is too long to show: vertices enter moats more than %u million "
                        "times; “moats solve” still gives its result",
                        MOST_JOINS / 1000000);
  }
  g_array_set_size(self->run->joins, n_joins);
  return TRUE;
}

gboolean
moats_moat_log_write_joins(const MoatsMoatLog *self, MoatsRun *run, GCancellable *cancellable,
                           GError **error)
{
  guint n_vertices = run->instance->vertices->len, n_purchases = run->iterations->len;
  g_auto(Writer) writer = { .run = run };
  if (!reserve_joins(&writer, self, error))
    return FALSE;
  moats_index_init(&writer.entries, run->moats->len, self->entries->len, moat_of_entry, self);
  moats_index_init(&writer.bought, n_vertices, n_purchases, head_of_purchase, run);
  writer.holder = moats_new_unset(n_vertices);
  writer.tails = g_new(guint, (gsize)n_purchases + 1);
  for (guint i = 0; i < n_purchases; i++)
    writer.tails[i] = bought_arc(run, i)->tail;

  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;
    MoatsSpan entries = moats_index_get(&writer.entries, moat);
    for (guint i = 0, written = MOATS_NONE; i < entries.length; i++) {
      guint step = moats_moat_log_entry(self, entries.items[i])->step;
      if (step != written)
        write_newcomers(&writer, moat, step, writer.places[entries.items[i]]);
      written = step;
    }
  }
  return TRUE;
}
