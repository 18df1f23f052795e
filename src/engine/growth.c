#include "engine/growth.h"

#include "engine/bucket-queue.h"
#include "engine/moat-tracker.h"

static void
update_rates(const MoatsRun *run, const MoatsMoatTracker *moats, MoatsBucketQueue *buckets,
             guint arc)
{
  MoatsPayers payers = moats_moat_tracker_payers(moats, arc);
  guint n_killer = payers.n_dying > 0 && moats_run_count_slots(run, arc) == 2 ? payers.n_dying : 0;
  moats_bucket_queue_set_rate(buckets, moats_bucket_of(arc, 0),
                              payers.n_surviving + payers.n_dying - n_killer);
  moats_bucket_queue_set_rate(buckets, moats_bucket_of(arc, MOATS_KILLER_SLOT), n_killer);
}

gboolean
moats_grow(MoatsRun *run, GCancellable *cancellable, GError **error)
{
  g_autoptr(MoatsMoatTracker) moats = moats_moat_tracker_new(run);
  g_autoptr(MoatsBucketQueue) buckets = moats_bucket_queue_new(run);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++)
    update_rates(run, moats, buckets, arc);

  while (moats_moat_tracker_count(moats) > 0) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
      return FALSE;

    MoatsIteration iteration = { .n_moats = moats_moat_tracker_count(moats) };
    guint bucket = moats_bucket_queue_raise(buckets, iteration.n_moats, &iteration.n_full);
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
