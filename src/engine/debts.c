#include "engine/debts.h"

#include <float.h>

#include "base/heap.h"
#include "base/time-heap.h"

/* This is well above the relative error of rounding a number and doing one operation on it. */
#define SAFE_MARGIN 1e-14

/* These stand in place of an index into `sums`. */
#define NOT_SUMMED MOATS_NONE
#define FULL (MOATS_NONE - 1)

/* A bucket's slack at time t is intercept − rate · t, so it fills at intercept / rate. The
 * intercept is its cost, plus each change of its rate times the time of that change. */
typedef struct {
  double least_debt;
  double appointed; /* of its valid entry in `estimates`, or INFINITY */
  guint rate;
  guint last_change;
  guint sum;
  gboolean opened; /* until then, the struct is zeroed memory */
} Account;

typedef struct {
  int rise;
  guint time;    /* an index into the run's `times` */
  guint earlier; /* of the same bucket, or MOATS_NONE */
} Change;

typedef struct {
  MoatsNumber key; /* intercept / rate; the intercept while the rate is 0 */
  double rounded_key;
  guint bucket;
} Sum;

struct MoatsDebts {
  const MoatsRun *run;
  Account *accounts; /* by bucket */
  GArray *changes;
  MoatsTimeHeap agenda; /* of buckets without a sum; an entry may be early or stale */
  GArray *sums;
  GArray *spare_sums;
  MoatsHeap filling; /* the sums of paid buckets, by key */
};

static const MoatsTime *
time_at(const MoatsDebts *self, guint time)
{
  return &g_array_index(self->run->times, MoatsTime, time);
}

static guint
now(const MoatsDebts *self)
{
  return self->run->times->len - 1;
}

static Sum *
sum_at(const MoatsDebts *self, guint sum)
{
  return &g_array_index(self->sums, Sum, sum);
}

/* Returns a lower bound on sum + count · rounded, even where doubles overflow or underflow. */
static double
add_downwards(double sum, int count, double rounded)
{
  double term = count * rounded;
  double result = sum + term - SAFE_MARGIN * (fabs(sum) + fabs(term)) - DBL_MIN * abs(count);
  return isfinite(result) ? result : -INFINITY;
}

static double
above(double rounded)
{
  return rounded + SAFE_MARGIN * fabs(rounded) + DBL_MIN;
}

static gboolean
fills_sooner(gconstpointer self, guint first, guint second)
{
  const Sum *a = sum_at(self, first), *b = sum_at(self, second);
  if (above(a->rounded_key) < b->rounded_key || above(b->rounded_key) < a->rounded_key)
    return a->rounded_key < b->rounded_key;
  int order = moats_number_compare(&a->key, &b->key);
  return order != 0 ? order < 0 : a->bucket < b->bucket;
}

MoatsDebts *
moats_debts_new(const MoatsRun *run)
{
  guint n_buckets = 2 * run->instance->arcs->len;
  MoatsDebts *self = g_new0(MoatsDebts, 1);
  self->run = run;
  self->accounts = moats_new_table(n_buckets, sizeof(Account));
  self->changes = g_array_new(FALSE, FALSE, sizeof(Change));
  self->sums = g_array_new(FALSE, TRUE, sizeof(Sum));
  self->spare_sums = moats_list_new();
  moats_heap_init(&self->filling, n_buckets, fills_sooner, self);
  return self;
}

void
moats_debts_free(MoatsDebts *self)
{
  for (guint i = 0; i < self->sums->len; i++)
    moats_number_clear(&sum_at(self, i)->key);
  g_free(self->accounts);
  g_array_unref(self->changes);
  moats_time_heap_clear(&self->agenda);
  g_array_unref(self->sums);
  g_array_unref(self->spare_sums);
  moats_heap_clear(&self->filling);
  g_free(self);
}

/* `intercept` may point to the key of the bucket's own sum. */
static void
get_debt(const MoatsDebts *self, guint bucket, MoatsNumber *debt)
{
  const Account *account = &self->accounts[bucket];
  if (account->sum == FULL) {
    moats_number_clear(debt);
  } else if (account->sum != NOT_SUMMED) {
    MoatsRational rate = moats_rational_small(MAX(account->rate, 1), 1);
    moats_number_scale(debt, &sum_at(self, account->sum)->key, &rate);
  } else {
    moats_number_set(debt, moats_run_capacity(self->run, bucket));
    for (guint i = account->last_change; i != MOATS_NONE;) {
      const Change *change = &g_array_index(self->changes, Change, i);
      moats_number_add_multiple(debt, &time_at(self, change->time)->exact, change->rise);
      i = change->earlier;
    }
  }
}

/* Turns the intercept in a paid bucket's sum into its fill time, and queues the sum. */
static void
schedule_sum(MoatsDebts *self, const Account *account)
{
  Sum *sum = sum_at(self, account->sum);
  MoatsRational share = moats_rational_small(1, account->rate);
  if (account->rate > 1)
    moats_number_scale(&sum->key, &sum->key, &share);
  sum->rounded_key = moats_number_to_double(&sum->key);
  moats_heap_add(&self->filling, account->sum);
}

static void
change_sum(MoatsDebts *self, guint bucket, int rise)
{
  Account *account = &self->accounts[bucket];
  MoatsNumber *debt = &sum_at(self, account->sum)->key;
  moats_heap_remove(&self->filling, account->sum);
  get_debt(self, bucket, debt);
  moats_number_add_multiple(debt, &time_at(self, now(self))->exact, rise);
  account->rate += (guint)rise;
  if (account->rate > 0)
    schedule_sum(self, account);
}

static double
earliest_fill(const Account *account)
{
  return account->rate > 0 ? account->least_debt / account->rate : INFINITY;
}

/* An entry that has become too early stays in the heap, and is postponed when it comes up. */
static void
appoint(MoatsDebts *self, guint bucket)
{
  Account *account = &self->accounts[bucket];
  double time = earliest_fill(account);
  if (time >= account->appointed)
    return;
  account->appointed = time;
  moats_time_heap_add(&self->agenda, time, bucket);
}

void
moats_debts_set_rate(MoatsDebts *self, guint bucket, guint rate)
{
  Account *account = &self->accounts[bucket];
  if (rate == account->rate)
    return;
  if (!account->opened)
    *account = (Account){
      .least_debt =
          add_downwards(0, 1, moats_number_to_double(moats_run_capacity(self->run, bucket))),
      .appointed = INFINITY,
      .last_change = MOATS_NONE,
      .sum = NOT_SUMMED,
      .opened = TRUE,
    };
  Change change = { (int)rate - (int)account->rate, now(self), account->last_change };
  account->least_debt =
      add_downwards(account->least_debt, change.rise, time_at(self, change.time)->rounded);
  if (account->sum != NOT_SUMMED) {
    change_sum(self, bucket, change.rise);
    return;
  }
  if (change.time > 0) {
    account->last_change = self->changes->len;
    g_array_append_val(self->changes, change);
  }
  account->rate = rate;
  appoint(self, bucket);
}

guint
moats_debts_count_changes(const MoatsDebts *self)
{
  return self->changes->len;
}

static guint
new_sum(MoatsDebts *self)
{
  if (self->spare_sums->len == 0)
    return g_array_set_size(self->sums, self->sums->len + 1)->len - 1;
  guint sum = moats_list_get(self->spare_sums, self->spare_sums->len - 1);
  g_array_set_size(self->spare_sums, self->spare_sums->len - 1);
  return sum;
}

static void
keep_appointment(MoatsDebts *self, MoatsTimeHeapEntry appointment)
{
  guint bucket = appointment.item;
  Account *account = &self->accounts[bucket];
  if (appointment.time != account->appointed || account->sum != NOT_SUMMED)
    return;
  account->appointed = INFINITY;
  if (earliest_fill(account) > appointment.time) {
    appoint(self, bucket);
    return;
  }
  guint sum = new_sum(self);
  sum_at(self, sum)->bucket = bucket;
  get_debt(self, bucket, &sum_at(self, sum)->key);
  account->sum = sum;
  schedule_sum(self, account);
}

static Sum *
soonest_sum(const MoatsDebts *self)
{
  return sum_at(self, moats_heap_first(&self->filling));
}

static gboolean
is_appointment_due(const MoatsDebts *self)
{
  return self->agenda.length > 0 &&
         (self->filling.length == 0 ||
          self->agenda.items[0].time <= above(soonest_sum(self)->rounded_key));
}

const MoatsNumber *
moats_debts_find_next_time(MoatsDebts *self, GCancellable *cancellable, GError **error)
{
  for (guint turn = 1; is_appointment_due(self); turn++) {
    if (moats_is_cancelled_at(turn, cancellable, error))
      return NULL;
    keep_appointment(self, moats_time_heap_take(&self->agenda));
  }
  return &soonest_sum(self)->key;
}

guint
moats_debts_take_filled(MoatsDebts *self)
{
  if (self->filling.length == 0 ||
      moats_number_compare(&soonest_sum(self)->key, &time_at(self, now(self))->exact) != 0)
    return MOATS_NONE;
  guint bucket = soonest_sum(self)->bucket;
  Account *account = &self->accounts[bucket];
  moats_heap_remove(&self->filling, account->sum);
  moats_list_add(self->spare_sums, account->sum);
  account->sum = FULL;
  account->least_debt = 0;
  return bucket;
}

/* load / cost = 2 − (slack of both buckets) / cost. At rate 0, the slack is the intercept. */
void
moats_debts_weigh_arc(const MoatsDebts *self, guint arc, MoatsRational *overload)
{
  guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  const Account *a = &self->accounts[first], *b = &self->accounts[killer];
  if (!a->opened || !b->opened)
    return;
  const MoatsRational *cost = &moats_run_capacity(self->run, first)->value;
  double most_room = (2 + SAFE_MARGIN - moats_rational_to_double(overload)) *
                     above(moats_rational_to_double(cost));
  if (add_downwards(a->least_debt, 1, b->least_debt) > above(most_room))
    return;

  g_auto(MoatsNumber) room = { 0 };
  g_auto(MoatsNumber) more_room = { 0 };
  MoatsRational two = moats_rational_small(2, 1), *load = &room.value;
  get_debt(self, first, &room);
  get_debt(self, killer, &more_room);
  moats_rational_add(load, &room.value, &more_room.value);
  moats_rational_divide(load, load, cost);
  moats_rational_subtract(load, &two, load);
  if (moats_rational_compare(load, overload) > 0)
    moats_rational_set(overload, load);
}
