#include "engine/growth.h"

#include "base/error.h"
#include "engine/bucket-queue.h"
#include "engine/moat-tracker.h"
#include "model/lecture.h"
#include "model/number-text.h"

static void
update_rates(MoatsMoatTracker *moats, MoatsBucketQueue *buckets, guint arc)
{
  MoatsPayers payers = moats_moat_tracker_payers(moats, arc);
  moats_bucket_queue_set_payers(buckets, arc, payers.n_surviving, payers.n_dying);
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
check_length(const MoatsRun *run, const MoatsMoatLog *log, const MoatsBucketQueue *buckets,
             GError **error)
{
  guint64 n_entering = run->has_history ? log->n_joins : log->entries->len;
  if (n_entering + moats_bucket_queue_count_changes(buckets) <= log->most_records)
    return TRUE;
  g_autofree char *most = moats_count_to_display(log->most_records);
  return moats_fail(error, MOATS_ERROR_INVALID,
                    "the run of the %s algorithm is too long to %s: its moats and their payments "
                    "change more than %s times%s",
                    moats_algorithm_name(run->algorithm),
                    run->has_history ? "show" : "fit in memory", most,
                    run->has_history ? "; “moats solve” needs less room" : "");
}

gboolean
moats_grow(MoatsRun *run, MoatsMoatLog *log, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsMoatTracker) moats = moats_moat_tracker_new(run, log);
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;
  g_autoptr(MoatsBucketQueue) buckets = moats_bucket_queue_new(run);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    if (moats_is_cancelled_at(arc, cancellable, error))
      return FALSE;
    moats_moat_tracker_add_arc(moats, arc);
    moats_bucket_queue_add_arc(buckets, arc);
    update_rates(moats, buckets, arc);
  }

  guint next_choice = 0;
  run->n_stale_choices = moats_instance_count_choices(run->instance, run->algorithm);
  for (guint n_moats; (n_moats = moats_moat_tracker_count(moats)) > 0;) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
        !moats_bucket_queue_raise(buckets, n_moats, cancellable, error))
      return FALSE;
    buy(run, moats_bucket_queue_buyers(buckets), n_moats, find_choice(run, &next_choice));
    MoatsSlice touched = moats_moat_tracker_apply_purchase(moats);
    for (guint i = 0; i < touched.length; i++)
      update_rates(moats, buckets, touched.items[i]);
    if (!check_length(run, log, buckets, error))
      return FALSE;
    if (!run->has_history)
      moats_moat_log_compact(log, run);
  }
  return moats_bucket_queue_measure_overload(buckets, cancellable, error);
}
