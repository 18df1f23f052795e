#include "engine/payments.h"

#include <string.h>

#include "engine/moment.h"
#include "engine/reasons.h"
#include "engine/state.h"

#define MOST_CACHED_ARCS 50000U

/* The arc enters `moat` from step `from` until step `until`. */
typedef struct {
  guint moat, from, until;
  guint payment; /* its latest, or MOATS_NONE */
} Payer;

static GArray *
list_payers(const MoatsRun *run, const MoatsArc *arc)
{
  GArray *payers = g_array_new(FALSE, FALSE, sizeof(Payer));
  g_autoptr(GHashTable) at_tail = g_hash_table_new(NULL, NULL); /* by moat: the tail's join */
  MoatsSlice joins = moats_index_get(&run->joins_by_vertex, arc->tail);
  for (guint i = 0; i < joins.length; i++) {
    const MoatsJoin *join = moats_run_join(run, joins.items[i]);
    g_hash_table_insert(at_tail, GUINT_TO_POINTER(join->moat), (gpointer)join);
  }

  joins = moats_index_get(&run->joins_by_vertex, arc->head);
  for (guint i = 0; i < joins.length; i++) {
    const MoatsJoin *join = moats_run_join(run, joins.items[i]);
    const MoatsJoin *of_tail = g_hash_table_lookup(at_tail, GUINT_TO_POINTER(join->moat));
    Payer payer = { join->moat, join->step,
                    of_tail != NULL ? of_tail->step : moats_run_moat(run, join->moat)->end,
                    MOATS_NONE };
    if (payer.from < payer.until)
      g_array_append_val(payers, payer);
  }
  return payers;
}

/* Lists the steps at which a payer may come, go or change its bucket, sorted and with repeats. */
static GArray *
list_breakpoints(const MoatsRun *run, guint arc, const GArray *payers)
{
  GArray *breakpoints = moats_list_new();
  for (guint i = 0; i < payers->len; i++) {
    moats_list_add(breakpoints, g_array_index(payers, Payer, i).from);
    moats_list_add(breakpoints, g_array_index(payers, Payer, i).until);
  }
  MoatsSlice changes =
      moats_index_get(&run->rate_changes_by_bucket, moats_bucket_of(arc, MOATS_KILLER_SLOT));
  for (guint i = 0; i < changes.length; i++)
    moats_list_add(breakpoints, moats_run_rate_change(run, changes.items[i])->step);
  moats_list_sort(breakpoints);
  return breakpoints;
}

/* A payment is taken to last as long as its payer, until the payer turns to the other bucket. */
static void
pay(GArray *payments, Payer *payer, guint bucket, guint step)
{
  if (payer->payment != MOATS_NONE) {
    MoatsPayment *latest = &g_array_index(payments, MoatsPayment, payer->payment);
    if (latest->bucket == bucket)
      return;
    latest->last = step;
  }
  MoatsPayment payment = { payer->moat, bucket, step + 1, payer->until };
  payer->payment = payments->len;
  g_array_append_val(payments, payment);
}

/* Returns the moats that do not pay the killer bucket, or NULL if none pays it. Where both buckets
 * are paid, the moats that would survive are those that reach the tail. */
static GArray *
list_surviving(const MoatsRun *run, guint arc, guint step)
{
  if (moats_state_rate(run, step, moats_bucket_of(arc, MOATS_KILLER_SLOT)) == 0)
    return NULL;
  return moats_state_rate(run, step, moats_bucket_of(arc, 0)) > 0
             ? moats_list_reaching(run, step, moats_instance_arc(run->instance, arc)->tail)
             : moats_list_new();
}

static gboolean
is_same_list(const GArray *a, const GArray *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  return a->len == b->len && (a->len == 0 || memcmp(a->data, b->data, a->len * sizeof(guint)) == 0);
}

GArray *
moats_list_payments(const MoatsRun *run, guint arc)
{
  GArray *payments = g_array_new(FALSE, FALSE, sizeof(MoatsPayment));
  g_autoptr(GArray) payers = list_payers(run, moats_instance_arc(run->instance, arc));
  g_autoptr(GArray) breakpoints = list_breakpoints(run, arc, payers);
  g_autoptr(GArray) surviving = NULL;
  guint next = 0; /* the payers are in the order in which they come */
  for (guint i = 1; i < breakpoints->len; i++) {
    guint step = moats_list_get(breakpoints, i - 1);
    if (step == moats_list_get(breakpoints, i))
      continue;
    g_autoptr(GArray) before = surviving;
    surviving = list_surviving(run, arc, step);
    if (!is_same_list(before, surviving))
      next = 0;
    for (; next < payers->len && g_array_index(payers, Payer, next).from <= step; next++) {
      Payer *payer = &g_array_index(payers, Payer, next);
      gboolean kills = surviving != NULL && !moats_list_has(surviving, payer->moat);
      if (step < payer->until)
        pay(payments, payer, moats_bucket_of(arc, kills ? MOATS_KILLER_SLOT : 0), step);
    }
  }
  return payments;
}

void
moats_payment_get_amount(const MoatsPayment *self, const MoatsRun *run, guint iteration,
                         MoatsNumber *amount)
{
  MoatsMoment moment = moats_moment_at(run, iteration);
  moats_moment_get_growth(&moment, self->first - 1, self->last, amount);
}

MoatsPaymentCache *
moats_payment_cache_new(void)
{
  return g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
}

const GArray *
moats_payment_cache_get(MoatsPaymentCache *self, const MoatsRun *run, guint arc)
{
  GArray *payments = g_hash_table_lookup(self, GUINT_TO_POINTER(arc));
  if (payments != NULL)
    return payments;
  if (g_hash_table_size(self) >= MOST_CACHED_ARCS)
    g_hash_table_remove_all(self);
  payments = moats_list_payments(run, arc);
  g_hash_table_insert(self, GUINT_TO_POINTER(arc), payments);
  return payments;
}
