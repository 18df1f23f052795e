#include "engine/payments.h"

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

static void
pay(GArray *payments, Payer *payer, MoatsPayment payment)
{
  if (payer->payment != MOATS_NONE &&
      g_array_index(payments, MoatsPayment, payer->payment).bucket == payment.bucket) {
    g_array_index(payments, MoatsPayment, payer->payment).last = payment.last;
    return;
  }
  payer->payment = payments->len;
  g_array_append_val(payments, payment);
}

/* Where both buckets are paid, the moats that would survive are those that reach the tail. */
static void
pay_interval(const MoatsRun *run, guint arc, guint step, guint until, GArray *payers,
             GArray *payments)
{
  guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  gboolean kills = moats_state_rate(run, step, killer) > 0;
  g_autoptr(GArray) surviving =
      kills && moats_state_rate(run, step, first) > 0
          ? moats_list_reaching(run, step, moats_instance_arc(run->instance, arc)->tail)
          : moats_list_new();
  for (guint i = 0; i < payers->len; i++) {
    Payer *payer = &g_array_index(payers, Payer, i);
    if (payer->from > step || payer->until <= step)
      continue;
    guint bucket = kills && !moats_list_has(surviving, payer->moat) ? killer : first;
    pay(payments, payer, (MoatsPayment){ payer->moat, bucket, step + 1, until });
  }
}

GArray *
moats_list_payments(const MoatsRun *run, guint arc)
{
  GArray *payments = g_array_new(FALSE, FALSE, sizeof(MoatsPayment));
  g_autoptr(GArray) payers = list_payers(run, moats_instance_arc(run->instance, arc));
  g_autoptr(GArray) breakpoints = list_breakpoints(run, arc, payers);
  for (guint i = 1; i < breakpoints->len; i++)
    if (moats_list_get(breakpoints, i - 1) < moats_list_get(breakpoints, i))
      pay_interval(run, arc, moats_list_get(breakpoints, i - 1), moats_list_get(breakpoints, i),
                   payers, payments);
  return payments;
}

void
moats_payment_get_amount(const MoatsPayment *self, const MoatsRun *run, guint iteration,
                         MoatsNumber *amount)
{
  guint before = self->first - 1;
  moats_number_subtract(amount, &moats_run_time(run, CLAMP(iteration, before, self->last))->exact,
                        &moats_run_time(run, before)->exact);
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
