#include "engine/bucket-queue.h"

#include <float.h>

#include "engine/heap.h"

/* Rounded times further apart than this, relatively, are in the same order as the exact ones. */
#define SAFE_MARGIN 1e-12

typedef struct {
  /* While settled_rate > 0, the time at which the bucket fills; otherwise the room left in it. */
  MoatsNumber key;
  double rounded_key;
  guint settled_rate; /* the rate at which time last passed */
  guint rate;
} Bucket;

struct MoatsBucketQueue {
  MoatsRun *run;
  guint n_buckets;
  Bucket *buckets;
  MoatsHeap full;    /* paid and full, by number */
  MoatsHeap filling; /* settled_rate > 0, by time */
  GArray *unsettled; /* buckets whose rate may differ from their settled_rate */
};

static const MoatsNumber *
cost_of(const MoatsBucketQueue *self, guint bucket)
{
  return &moats_instance_arc(self->run->instance, moats_bucket_arc(bucket))->cost;
}

static const MoatsTime *
current_time(const MoatsBucketQueue *self)
{
  return &g_array_index(self->run->times, MoatsTime, self->run->times->len - 1);
}

static gboolean
fills_sooner(gconstpointer data, guint first, guint second)
{
  const Bucket *a = (const Bucket *)data + first, *b = (const Bucket *)data + second;
  double margin = SAFE_MARGIN * (a->rounded_key + b->rounded_key) + DBL_MIN;
  if (fabs(a->rounded_key - b->rounded_key) > margin)
    return a->rounded_key < b->rounded_key;
  int order = moats_number_compare(&a->key, &b->key);
  return order != 0 ? order < 0 : first < second;
}

MoatsBucketQueue *
moats_bucket_queue_new(MoatsRun *run)
{
  MoatsBucketQueue *self = g_new0(MoatsBucketQueue, 1);
  self->run = run;
  self->n_buckets = 2 * run->instance->arcs->len;
  self->buckets = g_new0(Bucket, self->n_buckets + 1);
  self->unsettled = moats_list_new();
  moats_heap_init(&self->full, self->n_buckets, NULL, NULL);
  moats_heap_init(&self->filling, self->n_buckets, fills_sooner, self->buckets);
  for (guint b = 0; b < self->n_buckets; b++) {
    moats_number_set(&self->buckets[b].key, cost_of(self, b));
    if (moats_number_is_zero(cost_of(self, b)))
      run->full_from[b] = 0;
  }
  return self;
}

void
moats_bucket_queue_free(MoatsBucketQueue *self)
{
  for (guint b = 0; b < self->n_buckets; b++)
    moats_number_clear(&self->buckets[b].key);
  g_free(self->buckets);
  moats_heap_clear(&self->full);
  moats_heap_clear(&self->filling);
  g_array_unref(self->unsettled);
  g_free(self);
}

void
moats_bucket_queue_set_rate(MoatsBucketQueue *self, guint number, guint rate)
{
  Bucket *bucket = &self->buckets[number];
  if (bucket->rate == rate)
    return;
  MoatsRateChange change = { number, self->run->iterations->len, rate };
  if (self->run->has_history)
    g_array_append_val(self->run->rate_changes, change);

  if (self->run->full_from[number] == MOATS_NONE) {
    if (bucket->rate == bucket->settled_rate)
      moats_list_add(self->unsettled, number);
  } else if (rate > 0) {
    moats_heap_add(&self->full, number);
  } else {
    moats_heap_remove(&self->full, number);
  }
  bucket->rate = rate;
}

static void
settle_bucket(MoatsBucketQueue *self, guint number)
{
  Bucket *bucket = &self->buckets[number];
  const MoatsNumber *now = &current_time(self)->exact;
  if (bucket->settled_rate > 0) {
    moats_heap_remove(&self->filling, number);
    moats_number_subtract(&bucket->key, &bucket->key, now);
  }
  MoatsRational factor = moats_rational_small(MAX(bucket->settled_rate, 1), MAX(bucket->rate, 1));
  moats_number_scale(&bucket->key, &bucket->key, &factor);
  bucket->settled_rate = bucket->rate;
  if (bucket->rate > 0) {
    moats_number_add(&bucket->key, &bucket->key, now);
    bucket->rounded_key = moats_number_to_double(&bucket->key);
    moats_heap_add(&self->filling, number);
  }
}

static void
settle_all(MoatsBucketQueue *self)
{
  for (guint i = 0; i < self->unsettled->len; i++) {
    guint number = moats_list_get(self->unsettled, i);
    if (self->buckets[number].rate != self->buckets[number].settled_rate)
      settle_bucket(self, number);
  }
  g_array_set_size(self->unsettled, 0);
}

static void
advance_time(MoatsBucketQueue *self, const MoatsNumber *until, guint n_moats)
{
  MoatsRun *run = self->run;
  g_auto(MoatsNumber) growth = { 0 };
  moats_number_subtract(&growth, until, &current_time(self)->exact);
  moats_number_add_multiple(&run->dual, &growth, n_moats);

  MoatsTime time = { .rounded = moats_number_to_double(until),
                     .rounded_dual = moats_number_to_double(&run->dual) };
  moats_number_set(&time.exact, until);
  g_array_append_val(run->times, time);
}

static void
collect_filled(MoatsBucketQueue *self)
{
  while (self->filling.length > 0) {
    guint number = moats_heap_first(&self->filling);
    Bucket *bucket = &self->buckets[number];
    if (moats_number_compare(&bucket->key, &current_time(self)->exact) != 0)
      break;
    moats_heap_remove(&self->filling, number);
    moats_heap_add(&self->full, number);
    moats_number_clear(&bucket->key);
    bucket->settled_rate = 0;
    self->run->full_from[number] = self->run->iterations->len + 1;
  }
}

guint
moats_bucket_queue_raise(MoatsBucketQueue *self, guint n_moats, guint *n_full)
{
  if (self->full.length == 0) {
    settle_all(self);
    advance_time(self, &self->buckets[moats_heap_first(&self->filling)].key, n_moats);
    collect_filled(self);
  }
  *n_full = self->full.length;
  return moats_heap_first(&self->full);
}

gboolean
moats_bucket_queue_can_buy(const MoatsBucketQueue *self, guint bucket)
{
  return bucket < self->n_buckets && moats_heap_has(&self->full, bucket);
}

void
moats_bucket_queue_measure_overload(MoatsBucketQueue *self)
{
  settle_all(self);
  MoatsRational two = moats_rational_small(2, 1);
  g_auto(MoatsRational) load = { 0 };
  for (guint b = 0; b < self->n_buckets; b += 2) {
    const MoatsRational *cost = &cost_of(self, b)->value;
    if (moats_rational_sign(cost) == 0)
      continue;
    /* load / cost = 2 − (room left in both slots) / cost */
    moats_rational_add(&load, &self->buckets[b].key.value, &self->buckets[b + 1].key.value);
    moats_rational_divide(&load, &load, cost);
    moats_rational_subtract(&load, &two, &load);
    if (moats_rational_compare(&load, &self->run->overload) > 0)
      moats_rational_set(&self->run->overload, &load);
  }
}
