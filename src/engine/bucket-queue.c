#include "engine/bucket-queue.h"

#include "engine/fill-times.h"

/* This is packed into one word, since every arc that a purchase touches is looked up here. */
typedef struct {
  guint rate : 29;
  guint is_killer : 1;
  guint full : 1;
  guint dirty : 1;
} Bucket;

struct MoatsBucketQueue {
  MoatsRun *run;
  Bucket *buckets;
  MoatsBitSet buyers; /* paid and full */
  MoatsFillTimes *fill_times;
  guint *dirty; /* buckets whose rate `fill_times` may not know yet */
  guint n_dirty;
};

static void
mark_full(MoatsBucketQueue *self, guint bucket, guint iteration)
{
  self->buckets[bucket].full = TRUE;
  self->run->full_from[bucket] = iteration;
}

MoatsBucketQueue *
moats_bucket_queue_new(MoatsRun *run)
{
  MoatsBucketQueue *self = g_new0(MoatsBucketQueue, 1);
  self->run = run;
  guint n_buckets = 2 * run->instance->arcs->len;
  self->buckets = g_new0(Bucket, n_buckets);
  self->dirty = g_new(guint, n_buckets);
  self->fill_times = moats_fill_times_new(run);
  moats_bit_set_init(&self->buyers, n_buckets);
  return self;
}

void
moats_bucket_queue_free(MoatsBucketQueue *self)
{
  g_free(self->buckets);
  g_free(self->dirty);
  moats_fill_times_free(self->fill_times);
  moats_bit_set_clear(&self->buyers);
  g_free(self);
}

void
moats_bucket_queue_add_arc(MoatsBucketQueue *self, guint arc)
{
  guint first = moats_bucket_of(arc, 0), killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  self->buckets[killer].is_killer = moats_run_count_slots(self->run, arc) == 2;
  if (moats_number_is_zero(&moats_instance_arc(self->run->instance, arc)->cost)) {
    mark_full(self, first, 0);
    mark_full(self, killer, 0);
  }
}

static void
set_rate(MoatsBucketQueue *self, guint number, guint rate)
{
  Bucket *bucket = &self->buckets[number];
  if (bucket->rate == rate)
    return;
  bucket->rate = rate;
  MoatsRateChange change = { number, self->run->iterations->len, rate };
  if (self->run->has_history)
    g_array_append_val(self->run->rate_changes, change);

  if (!bucket->full) {
    if (!bucket->dirty)
      self->dirty[self->n_dirty++] = number;
    bucket->dirty = TRUE;
  } else if (rate > 0) {
    moats_bit_set_add(&self->buyers, number);
  } else {
    moats_bit_set_remove(&self->buyers, number);
  }
}

void
moats_bucket_queue_set_payers(MoatsBucketQueue *self, guint arc, guint n_surviving, guint n_dying)
{
  guint killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  guint n_killer = self->buckets[killer].is_killer ? n_dying : 0;
  set_rate(self, moats_bucket_of(arc, 0), n_surviving + n_dying - n_killer);
  set_rate(self, killer, n_killer);
}

static gboolean
flush_rates(MoatsBucketQueue *self, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < self->n_dirty; i++) {
    if (moats_is_cancelled_at(i + 1, cancellable, error))
      return FALSE;
    Bucket *bucket = &self->buckets[self->dirty[i]];
    moats_fill_times_set_rate(self->fill_times, self->dirty[i], bucket->rate);
    bucket->dirty = FALSE;
  }
  self->n_dirty = 0;
  return TRUE;
}

static void
advance_time(MoatsRun *run, const MoatsNumber *until, guint n_moats)
{
  g_auto(MoatsNumber) growth = { 0 };
  moats_number_subtract(&growth, until, &moats_run_time(run, run->iterations->len)->exact);
  moats_number_add_multiple(&run->dual, &growth, n_moats);

  MoatsTime time = { .rounded = moats_number_to_double(until),
                     .rounded_dual = moats_number_to_double(&run->dual) };
  moats_number_set(&time.exact, until);
  moats_number_set(&time.dual, &run->dual);
  g_array_append_val(run->times, time);
}

gboolean
moats_bucket_queue_raise(MoatsBucketQueue *self, guint n_moats, GCancellable *cancellable,
                         GError **error)
{
  if (self->buyers.length > 0)
    return TRUE;
  if (!flush_rates(self, cancellable, error))
    return FALSE;
  const MoatsNumber *until = moats_fill_times_find_next_time(self->fill_times, cancellable, error);
  if (until == NULL)
    return FALSE;
  advance_time(self->run, until, n_moats);
  for (guint bucket; (bucket = moats_fill_times_take_filled(self->fill_times)) != MOATS_NONE;) {
    mark_full(self, bucket, self->run->iterations->len + 1);
    moats_bit_set_add(&self->buyers, bucket);
    if (moats_is_cancelled_at(self->buyers.length, cancellable, error))
      return FALSE;
  }
  return TRUE;
}

const MoatsBitSet *
moats_bucket_queue_buyers(const MoatsBucketQueue *self)
{
  return &self->buyers;
}

guint
moats_bucket_queue_count_changes(const MoatsBucketQueue *self)
{
  return self->run->has_history ? self->run->rate_changes->len
                                : moats_fill_times_count_changes(self->fill_times);
}

gboolean
moats_bucket_queue_measure_overload(MoatsBucketQueue *self, GCancellable *cancellable,
                                    GError **error)
{
  if (!flush_rates(self, cancellable, error))
    return FALSE;
  for (guint arc = 0; arc < self->run->instance->arcs->len; arc++) {
    if (moats_is_cancelled_at(arc, cancellable, error))
      return FALSE;
    moats_fill_times_update_overload(self->fill_times, arc, &self->run->overload);
  }
  return TRUE;
}
