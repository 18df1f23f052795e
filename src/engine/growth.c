#include "engine/growth.h"

#include "engine/bucket-queue.h"
#include "engine/moat-tracker.h"
#include "model/lecture.h"

static void
update_rates(const MoatsRun *run, MoatsMoatTracker *moats, MoatsBucketQueue *buckets, guint arc)
{
  MoatsPayers payers = moats_moat_tracker_payers(moats, arc);
  guint n_killer = payers.n_dying > 0 && moats_run_count_slots(run, arc) == 2 ? payers.n_dying : 0;
  moats_bucket_queue_set_rate(buckets, moats_bucket_of(arc, 0),
                              payers.n_surviving + payers.n_dying - n_killer);
  moats_bucket_queue_set_rate(buckets, moats_bucket_of(arc, MOATS_KILLER_SLOT), n_killer);
}

/* The instance's choice for the coming iteration, or NULL. `cursor` moves through them once. */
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

/* The bucket that a choice names, if it is among the tied ones; otherwise MOATS_NONE. */
static guint
find_chosen_bucket(const MoatsRun *run, const MoatsBucketQueue *buckets, const MoatsChoice *choice)
{
  if (choice == NULL || choice->arc >= run->instance->arcs->len)
    return MOATS_NONE;
  guint bucket =
      moats_bucket_of(choice->arc, choice->bucket == MOATS_BUCKET_KILLER ? MOATS_KILLER_SLOT : 0);
  return moats_bucket_queue_can_buy(buckets, bucket) &&
                 moats_run_bucket_kind(run, bucket) == choice->bucket
             ? bucket
             : MOATS_NONE;
}

gboolean
moats_grow(MoatsRun *run, MoatsMoatLog *log, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsMoatTracker) moats = moats_moat_tracker_new(run, log);
  g_autoptr(MoatsBucketQueue) buckets = moats_bucket_queue_new(run);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    update_rates(run, moats, buckets, arc);

  guint next_choice = 0;
  run->n_stale_choices = moats_instance_count_choices(run->instance, run->algorithm);
  while (moats_moat_tracker_count(moats) > 0) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;

    MoatsIteration iteration = { .n_moats = moats_moat_tracker_count(moats) };
    guint bucket = moats_bucket_queue_raise(buckets, iteration.n_moats, &iteration.n_full);
    guint chosen = find_chosen_bucket(run, buckets, find_choice(run, &next_choice));
    if (chosen != MOATS_NONE) {
      bucket = chosen;
      run->n_stale_choices--;
    }
    iteration.arc = moats_bucket_arc(bucket);
    iteration.slot = moats_bucket_slot(bucket);
    iteration.time = run->times->len - 1;
    g_array_append_val(run->iterations, iteration);
    run->bought_in[iteration.arc] = run->iterations->len;

    MoatsSpan touched = moats_moat_tracker_follow_purchase(moats);
    for (guint i = 0; i < touched.length; i++)
      update_rates(run, moats, buckets, touched.items[i]);
  }
  moats_bucket_queue_measure_overload(buckets);
  return TRUE;
}
