#include "engine/fill-times.h"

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
  double least_intercept;
  double queued_time; /* of its valid entry in `estimates`, or INFINITY */
  guint rate;
  guint last_change;
  guint sum;
  gboolean was_paid; /* until then, the struct is zeroed memory */
} Bucket;

typedef struct {
  int delta;
  guint time;    /* an index into the run's `times` */
  guint earlier; /* of the same bucket, or MOATS_NONE */
} Change;

/* A sum is the exact fill time of a bucket whose estimate has come due. */
typedef struct {
  MoatsNumber key; /* intercept / rate; the intercept while the rate is 0 */
  double rounded_key;
  guint bucket;
} Sum;

struct MoatsFillTimes {
  const MoatsRun *run;
  Bucket *buckets;
  GArray *changes;
  MoatsTimeHeap estimates; /* of buckets without a sum; an entry may be early or stale */
  GArray *sums;
  GArray *spare_sums;
  MoatsHeap filling; /* the sums of paid buckets, by key */
};

static const MoatsTime *
time_at(const MoatsFillTimes *self, guint time)
{
  return &g_array_index(self->run->times, MoatsTime, time);
}

static guint
now(const MoatsFillTimes *self)
{
  return self->run->times->len - 1;
}

static Sum *
sum_at(const MoatsFillTimes *self, guint sum)
{
  return &g_array_index(self->sums, Sum, sum);
}

/* Returns a lower bound on sum + count · rounded, even where doubles overflow or underflow. */
static double
add_rounding_down(double sum, int count, double rounded)
{
  double term = count * rounded;
  double result = sum + term - SAFE_MARGIN * (fabs(sum) + fabs(term)) - DBL_MIN * abs(count);
  return isfinite(result) ? result : -INFINITY;
}

static double
round_up(double rounded)
{
  return rounded + SAFE_MARGIN * fabs(rounded) + DBL_MIN;
}

static gboolean
fills_sooner(gconstpointer self, guint first, guint second)
{
  const Sum *a = sum_at(self, first), *b = sum_at(self, second);
  if (round_up(a->rounded_key) < b->rounded_key || round_up(b->rounded_key) < a->rounded_key)
    return a->rounded_key < b->rounded_key;
  int order = moats_number_compare(&a->key, &b->key);
  return order != 0 ? order < 0 : a->bucket < b->bucket;
}

MoatsFillTimes *
moats_fill_times_new(const MoatsRun *run)
{
  guint n_buckets = 2 * run->instance->arcs->len;
  MoatsFillTimes *self = g_new0(MoatsFillTimes, 1);
  self->run = run;
  self->buckets = moats_new_large_array(n_buckets, sizeof(Bucket));
  self->changes = g_array_new(FALSE, FALSE, sizeof(Change));
  self->sums = g_array_new(FALSE, TRUE, sizeof(Sum));
  self->spare_sums = moats_list_new();
  moats_heap_init(&self->filling, n_buckets, fills_sooner, self);
  return self;
}

void
moats_fill_times_free(MoatsFillTimes *self)
{
  for (guint i = 0; i < self->sums->len; i++)
    moats_number_clear(&sum_at(self, i)->key);
  g_free(self->buckets);
  g_array_unref(self->changes);
  moats_time_heap_clear(&self->estimates);
  g_array_unref(self->sums);
  g_array_unref(self->spare_sums);
  moats_heap_clear(&self->filling);
  g_free(self);
}

/* `intercept` may point to the key of the bucket's own sum. */
static void
get_intercept(const MoatsFillTimes *self, guint bucket, MoatsNumber *intercept)
{
  const Bucket *state = &self->buckets[bucket];
  if (state->sum == FULL) {
    moats_number_clear(intercept);
  } else if (state->sum != NOT_SUMMED) {
    MoatsRational rate = moats_rational_small(MAX(state->rate, 1), 1);
    moats_number_scale(intercept, &sum_at(self, state->sum)->key, &rate);
  } else {
    moats_number_set(intercept, moats_run_capacity(self->run, bucket));
    for (guint i = state->last_change; i != MOATS_NONE;) {
      const Change *change = &g_array_index(self->changes, Change, i);
      moats_number_add_multiple(intercept, &time_at(self, change->time)->exact, change->delta);
      i = change->earlier;
    }
  }
}

/* Turns the intercept in a paid bucket's sum into its fill time, and queues the sum. */
static void
schedule_sum(MoatsFillTimes *self, const Bucket *state)
{
  Sum *sum = sum_at(self, state->sum);
  MoatsRational share = moats_rational_small(1, state->rate);
  if (state->rate > 1)
    moats_number_scale(&sum->key, &sum->key, &share);
  sum->rounded_key = moats_number_to_double(&sum->key);
  moats_heap_add(&self->filling, state->sum);
}

static void
change_sum(MoatsFillTimes *self, guint bucket, int delta)
{
  Bucket *state = &self->buckets[bucket];
  MoatsNumber *intercept = &sum_at(self, state->sum)->key;
  moats_heap_remove(&self->filling, state->sum);
  get_intercept(self, bucket, intercept);
  moats_number_add_multiple(intercept, &time_at(self, now(self))->exact, delta);
  state->rate += (guint)delta;
  if (state->rate > 0)
    schedule_sum(self, state);
}

static double
earliest_fill(const Bucket *state)
{
  return state->rate > 0 ? state->least_intercept / state->rate : INFINITY;
}

/* An entry that has become too early stays in the heap, and is postponed when it comes up. */
static void
queue_estimate(MoatsFillTimes *self, guint bucket)
{
  Bucket *state = &self->buckets[bucket];
  double time = earliest_fill(state);
  if (time >= state->queued_time)
    return;
  state->queued_time = time;
  moats_time_heap_add(&self->estimates, time, bucket);
}

/* GCC drops a call of a function that only prefetches, unless that is inlined first. */
G_ALWAYS_INLINE static inline void
prefetch(const MoatsFillTimes *self, guint bucket)
{
  __builtin_prefetch(&self->buckets[bucket]);
  __builtin_prefetch(&self->buckets[bucket].was_paid);
  __builtin_prefetch(moats_run_capacity(self->run, bucket));
  __builtin_prefetch(&moats_run_capacity(self->run, bucket)->epsilons);
}

void
moats_fill_times_prefetch(const MoatsFillTimes *self, guint bucket)
{
  prefetch(self, bucket);
}

void
moats_fill_times_set_rate(MoatsFillTimes *self, guint bucket, guint rate)
{
  Bucket *state = &self->buckets[bucket];
  if (rate == state->rate)
    return;
  if (!state->was_paid)
    *state = (Bucket){
      .least_intercept =
          add_rounding_down(0, 1, moats_number_to_double(moats_run_capacity(self->run, bucket))),
      .queued_time = INFINITY,
      .last_change = MOATS_NONE,
      .sum = NOT_SUMMED,
      .was_paid = TRUE,
    };
  Change change = { (int)rate - (int)state->rate, now(self), state->last_change };
  state->least_intercept =
      add_rounding_down(state->least_intercept, change.delta, time_at(self, change.time)->rounded);
  if (state->sum != NOT_SUMMED) {
    change_sum(self, bucket, change.delta);
    return;
  }
  if (change.time > 0) {
    state->last_change = self->changes->len;
    g_array_append_val(self->changes, change);
  }
  state->rate = rate;
  queue_estimate(self, bucket);
}

guint
moats_fill_times_count_changes(const MoatsFillTimes *self)
{
  return self->changes->len;
}

static guint
new_sum(MoatsFillTimes *self)
{
  if (self->spare_sums->len == 0)
    return g_array_set_size(self->sums, self->sums->len + 1)->len - 1;
  guint sum = moats_list_get(self->spare_sums, self->spare_sums->len - 1);
  g_array_set_size(self->spare_sums, self->spare_sums->len - 1);
  return sum;
}

static void
process_estimate(MoatsFillTimes *self, MoatsTimeHeapEntry entry)
{
  guint bucket = entry.item;
  Bucket *state = &self->buckets[bucket];
  if (entry.time != state->queued_time || state->sum != NOT_SUMMED)
    return;
  state->queued_time = INFINITY;
  if (earliest_fill(state) > entry.time) {
    queue_estimate(self, bucket);
    return;
  }
  guint sum = new_sum(self);
  sum_at(self, sum)->bucket = bucket;
  get_intercept(self, bucket, &sum_at(self, sum)->key);
  state->sum = sum;
  schedule_sum(self, state);
}

static Sum *
soonest_sum(const MoatsFillTimes *self)
{
  return sum_at(self, moats_heap_first(&self->filling));
}

static gboolean
is_estimate_due(const MoatsFillTimes *self)
{
  if (self->filling.length == 0)
    return TRUE;
  double earliest = moats_time_heap_earliest(&self->estimates);
  return earliest < INFINITY && earliest <= round_up(soonest_sum(self)->rounded_key);
}

const MoatsNumber *
moats_fill_times_find_next_time(MoatsFillTimes *self, GCancellable *cancellable, GError **error)
{
  for (guint count = 0; is_estimate_due(self);) {
    const MoatsTimeHeapBin *due = moats_time_heap_take(&self->estimates);
    for (guint i = 0; i < due->length; i++)
      prefetch(self, due->entries[i].item);
    for (guint i = 0; i < due->length; i++) {
      if (moats_is_cancelled_at(++count, cancellable, error))
        return NULL;
      process_estimate(self, due->entries[i]);
    }
  }
  return &soonest_sum(self)->key;
}

guint
moats_fill_times_take_filled(MoatsFillTimes *self)
{
  if (self->filling.length == 0 ||
      moats_number_compare(&soonest_sum(self)->key, &time_at(self, now(self))->exact) != 0)
    return MOATS_NONE;
  guint bucket = soonest_sum(self)->bucket;
  Bucket *state = &self->buckets[bucket];
  moats_heap_remove(&self->filling, state->sum);
  moats_list_add(self->spare_sums, state->sum);
  state->sum = FULL;
  state->least_intercept = 0;
  return bucket;
}

/* load / cost = 2 − (slack of both buckets) / cost. At rate 0, the slack is the intercept. */
void
moats_fill_times_update_overload(const MoatsFillTimes *self, guint arc, MoatsRational *overload)
{
  guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  const Bucket *a = &self->buckets[first], *b = &self->buckets[killer];
  if (!a->was_paid || !b->was_paid)
    return;
  const MoatsRational *cost = &moats_run_capacity(self->run, first)->value;
  double most_slack = (2 + SAFE_MARGIN - moats_rational_to_double(overload)) *
                      round_up(moats_rational_to_double(cost));
  if (add_rounding_down(a->least_intercept, 1, b->least_intercept) > round_up(most_slack))
    return;

  g_auto(MoatsNumber) slack = { 0 };
  g_auto(MoatsNumber) killer_slack = { 0 };
  MoatsRational two = moats_rational_small(2, 1), *load = &slack.value;
  get_intercept(self, first, &slack);
  get_intercept(self, killer, &killer_slack);
  moats_rational_add(load, &slack.value, &killer_slack.value);
  moats_rational_divide(load, load, cost);
  moats_rational_subtract(load, &two, load);
  if (moats_rational_compare(load, overload) > 0)
    moats_rational_set(overload, load);
}
