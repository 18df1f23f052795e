/* Most iterations take no time, and a bucket's rate can change often between two raises. So a
 * change of rate only marks the bucket as dirty, and its fill time is updated when time must pass.
 */
#include "engine/growth.h"

#include "base/bit-set.h"
#include "base/error.h"
#include "engine/fill-times.h"
#include "engine/moat-tracker.h"
#include "model/lecture.h"
#include "model/number-text.h"

/* A loop over scattered memory starts to load it this many items early. */
#define LOOK_AHEAD 16

/* This is packed into one word, since every arc that a purchase touches is looked up here. */
typedef struct {
  guint rate : 29;
  guint is_killer : 1;
  guint full : 1;
  guint dirty : 1;
} Bucket;

typedef struct {
  MoatsRun *run;
  MoatsMoatTracker *moats;
  MoatsFillTimes *fill_times;
  Bucket *buckets;
  MoatsBitSet *buyers; /* the buckets that can buy their arc now: paid and full */
  guint *dirty;        /* buckets whose rate `fill_times` may not know yet */
  guint n_dirty;
} Growth;

static void
mark_full(Growth *self, guint bucket, guint iteration)
{
  self->buckets[bucket].full = TRUE;
  self->run->full_from[bucket] = iteration;
}

static void
set_rate(Growth *self, guint number, guint rate)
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
    moats_bit_set_add(self->buyers, number);
  } else {
    moats_bit_set_remove(self->buyers, number);
  }
}

/* The moats that would die pay the arc's killer bucket, if it has one. */
static void
update_rates(Growth *self, guint arc, guint tail, guint head)
{
  MoatsPayers payers = moats_moat_tracker_payers(self->moats, tail, head);
  guint killer = moats_bucket_of(arc, MOATS_KILLER_SLOT);
  guint n_killer = self->buckets[killer].is_killer ? payers.n_dying : 0;
  set_rate(self, moats_bucket_of(arc, 0), payers.n_surviving + payers.n_dying - n_killer);
  set_rate(self, killer, n_killer);
}

static void
add_arc(Growth *self, guint number)
{
  const MoatsArc *arc = moats_instance_arc(self->run->instance, number);
  guint first = moats_bucket_of(number, 0), killer = moats_bucket_of(number, MOATS_KILLER_SLOT);
  self->buckets[killer].is_killer = moats_run_count_slots(self->run, number) == 2;
  if (moats_number_is_zero(&arc->cost)) {
    mark_full(self, first, 0);
    mark_full(self, killer, 0);
  }
  update_rates(self, number, arc->tail, arc->head);
}

static gboolean
start_payments(Growth *self, GCancellable *cancellable, GError **error)
{
  const MoatsInstance *instance = self->run->instance;
  for (guint arc = 0; arc < instance->arcs->len; arc++) {
    if (moats_is_cancelled_at(arc, cancellable, error))
      return FALSE;
    const MoatsArc *later =
        moats_instance_arc(instance, MIN(arc + LOOK_AHEAD, instance->arcs->len - 1));
    __builtin_prefetch(&moats_instance_vertex(instance, later->tail)->terminal);
    __builtin_prefetch(&moats_instance_vertex(instance, later->head)->terminal);
    moats_moat_tracker_prefetch(self->moats, later->tail);
    moats_moat_tracker_prefetch(self->moats, later->head);
    add_arc(self, arc);
  }
  return TRUE;
}

static void
apply_purchase(Growth *self)
{
  guint n_touched;
  const MoatsTouchedArc *touched = moats_moat_tracker_apply_purchase(self->moats, &n_touched);
  for (guint i = 0; i < n_touched; i++)
    __builtin_prefetch(&self->buckets[moats_bucket_of(touched[i].arc, 0)]);
  for (guint i = 0; i < n_touched; i++)
    update_rates(self, touched[i].arc, touched[i].tail, touched[i].head);
}

static gboolean
flush_rates(Growth *self, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < self->n_dirty; i++) {
    if (moats_is_cancelled_at(i + 1, cancellable, error))
      return FALSE;
    if (i + LOOK_AHEAD < self->n_dirty)
      moats_fill_times_prefetch(self->fill_times, self->dirty[i + LOOK_AHEAD]);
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

/* Advances time until a paid bucket is full, which may be at once. */
static gboolean
raise_moats(Growth *self, guint n_moats, GCancellable *cancellable, GError **error)
{
  if (self->buyers->length > 0)
    return TRUE;
  if (!flush_rates(self, cancellable, error))
    return FALSE;
  const MoatsNumber *until = moats_fill_times_find_next_time(self->fill_times, cancellable, error);
  if (until == NULL)
    return FALSE;
  advance_time(self->run, until, n_moats);
  for (guint bucket; (bucket = moats_fill_times_take_filled(self->fill_times)) != MOATS_NONE;) {
    mark_full(self, bucket, self->run->iterations->len + 1);
    moats_bit_set_add(self->buyers, bucket);
    if (moats_is_cancelled_at(self->buyers->length, cancellable, error))
      return FALSE;
  }
  return TRUE;
}

/* Returns the instance's choice for the next iteration, or NULL. `cursor` only moves forward. */
static const MoatsChoice *
find_choice(const MoatsRun *run, guint *cursor)
{
  const GArray *choices = run->instance->choices;
  guint iteration = run->iterations->len + 1;
  for (; *cursor < choices->len; (*cursor)++) {
    const MoatsChoice *choice = &g_array_index(choices, MoatsChoice, *cursor);
    if (choice->iteration > iteration)
      break;
    if (choice->iteration == iteration && choice->algorithm == run->algorithm)
      return choice;
  }
  return NULL;
}

/* Returns the bucket that a choice names if it is among the tied ones, or else MOATS_NONE. */
static guint
find_chosen_bucket(const MoatsRun *run, const MoatsBitSet *buyers, const MoatsChoice *choice)
{
  if (choice == NULL || choice->arc >= run->instance->arcs->len)
    return MOATS_NONE;
  guint bucket =
      moats_bucket_of(choice->arc, choice->bucket == MOATS_BUCKET_KILLER ? MOATS_KILLER_SLOT : 0);
  return moats_bit_set_has(buyers, bucket) && moats_run_bucket_kind(run, bucket) == choice->bucket
             ? bucket
             : MOATS_NONE;
}

static void
buy(MoatsRun *run, const MoatsBitSet *buyers, guint n_moats, const MoatsChoice *choice)
{
  guint bucket = find_chosen_bucket(run, buyers, choice);
  if (bucket != MOATS_NONE)
    run->n_stale_choices--;
  else
    bucket = moats_bit_set_lowest(buyers);
  MoatsIteration iteration = { .arc = moats_bucket_arc(bucket),
                               .slot = moats_bucket_slot(bucket),
                               .n_moats = n_moats,
                               .n_full = buyers->length,
                               .time = run->times->len - 1 };
  g_array_append_val(run->iterations, iteration);
  run->bought_in[iteration.arc] = run->iterations->len;
}

static gboolean
check_length(const MoatsRun *run, const MoatsMoatLog *log, const MoatsFillTimes *fill_times,
             GError **error)
{
  guint64 n_joins = run->has_history ? log->n_joins : log->entries->len;
  guint n_changes =
      run->has_history ? run->rate_changes->len : moats_fill_times_count_changes(fill_times);
  if (n_joins + n_changes <= log->most_records)
    return TRUE;
  g_autofree char *most = moats_count_to_display(log->most_records);
  return moats_fail(error, MOATS_ERROR_INVALID,
                    "the run of the %s algorithm is too long to %s: its moats and their payments "
                    "change more than %s times%s",
                    moats_algorithm_name(run->algorithm),
                    run->has_history ? "show" : "fit in memory", most,
                    run->has_history ? "; “moats solve” needs less room" : "");
}

/* No bucket may still be paid. */
static gboolean
measure_overload(Growth *self, GCancellable *cancellable, GError **error)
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

gboolean
moats_grow(MoatsRun *run, MoatsMoatLog *log, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsMoatTracker) moats = moats_moat_tracker_new(run, log);
  if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
      !moats_moat_tracker_add_arcs(moats, cancellable, error))
    return FALSE;
  guint n_buckets = 2 * run->instance->arcs->len;
  g_autoptr(MoatsFillTimes) fill_times = moats_fill_times_new(run);
  g_autofree Bucket *buckets = g_new0(Bucket, n_buckets);
  g_autofree guint *dirty = g_new(guint, n_buckets);
  g_auto(MoatsBitSet) buyers = { 0 };
  moats_bit_set_init(&buyers, n_buckets);
  Growth self = { run, moats, fill_times, buckets, &buyers, dirty, 0 };
  if (!start_payments(&self, cancellable, error))
    return FALSE;

  guint next_choice = 0;
  run->n_stale_choices = moats_instance_count_choices(run->instance, run->algorithm);
  for (guint n_moats; (n_moats = moats_moat_tracker_count(moats)) > 0;) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
        !raise_moats(&self, n_moats, cancellable, error))
      return FALSE;
    buy(run, &buyers, n_moats, find_choice(run, &next_choice));
    apply_purchase(&self);
    if (!check_length(run, log, fill_times, error))
      return FALSE;
    if (!run->has_history)
      moats_moat_log_compact(log, run);
  }
  return measure_overload(&self, cancellable, error);
}
