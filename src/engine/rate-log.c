#include "engine/rate-log.h"

/* The log stores a bucket's rounded level at every other change of its rate. Its level at any step
 * then takes one binary search. */
#define CHECKPOINT_EVERY 2

MoatsSlice
moats_rate_log_up_to(const MoatsRun *run, guint step, guint bucket)
{
  MoatsSlice changes = moats_index_get(&run->rate_changes_by_bucket, bucket);
  guint n_happened = run->n_rate_changes_at[MIN(step, run->iterations->len)];
  guint low = 0, high = changes.length;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (changes.items[middle] < n_happened)
      low = middle + 1;
    else
      high = middle;
  }
  return (MoatsSlice){ changes.items, low };
}

MoatsRateInterval
moats_rate_log_interval(const MoatsRun *run, guint step, MoatsSlice changes, guint position)
{
  const MoatsRateChange *change = moats_run_rate_change(run, changes.items[position]);
  guint end = position + 1 < changes.length
                  ? moats_run_rate_change(run, changes.items[position + 1])->step
                  : step;
  return (MoatsRateInterval){ moats_run_time(run, change->step), moats_run_time(run, end),
                              change->rate };
}

/* Checkpoints are at least CHECKPOINT_EVERY apart in the index, even across buckets. */
static double *
checkpoint_at(const MoatsRun *run, MoatsSlice changes, guint position)
{
  gsize place = (gsize)(changes.items - run->rate_changes_by_bucket.items) + position;
  return &run->rounded_levels[place / CHECKPOINT_EVERY];
}

static double
add_intervals(const MoatsRun *run, guint step, MoatsSlice changes, guint from, guint until)
{
  double level = from > 0 ? *checkpoint_at(run, changes, from) : 0;
  for (guint i = from; i < until; i++) {
    MoatsRateInterval interval = moats_rate_log_interval(run, step, changes, i);
    level += interval.rate * (interval.end->rounded - interval.start->rounded);
  }
  return level;
}

double
moats_rate_log_rounded_level(const MoatsRun *run, guint step, MoatsSlice changes)
{
  if (changes.length == 0)
    return 0;
  guint checkpoint = (changes.length - 1) / CHECKPOINT_EVERY * CHECKPOINT_EVERY;
  return add_intervals(run, step, changes, checkpoint, changes.length);
}

static void
count_changes(MoatsRun *run)
{
  run->n_rate_changes_at = g_new(guint, (gsize)run->iterations->len + 1);
  for (guint step = 0, count = 0; step <= run->iterations->len; step++) {
    while (count < run->rate_changes->len && moats_run_rate_change(run, count)->step == step)
      count++;
    run->n_rate_changes_at[step] = count;
  }
}

gboolean
moats_rate_log_prepare(MoatsRun *run, GCancellable *cancellable, GError **error)
{
  count_changes(run);
  run->rounded_levels = g_new(double, run->rate_changes->len / CHECKPOINT_EVERY + 1);
  for (guint bucket = 0; bucket < 2 * run->instance->arcs->len; bucket++) {
    if (moats_is_cancelled_at(bucket, cancellable, error))
      return FALSE;
    MoatsSlice changes = moats_index_get(&run->rate_changes_by_bucket, bucket);
    for (guint i = CHECKPOINT_EVERY; i < changes.length; i += CHECKPOINT_EVERY)
      *checkpoint_at(run, changes, i) =
          add_intervals(run, run->iterations->len, changes, i - CHECKPOINT_EVERY, i);
  }
  return TRUE;
}
