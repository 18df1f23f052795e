#include "reduction/cover-search.h"

#include "bound/solve.h"
#include "engine/solve.h"

/* The owner and the thread each hold a reference. */
struct MoatsCoverSearch {
  MoatsReduction *reduction;
  GCancellable *cancellable;
  gint64 deadline;
  GMutex lock;
  MoatsCoverReport report; /* under the lock */
};

void
moats_cover_report_clear(MoatsCoverReport *self)
{
  g_clear_pointer(&self->cover, moats_cover_unref);
}

MoatsCoverSearch *
moats_cover_search_new(const MoatsReduction *reduction)
{
  g_return_val_if_fail(moats_reduction_has_tree(reduction), NULL);
  MoatsCoverSearch *self = g_atomic_rc_box_new0(MoatsCoverSearch);
  self->reduction = moats_reduction_ref(reduction);
  g_mutex_init(&self->lock);
  return self;
}

static void
clear_search(gpointer data)
{
  MoatsCoverSearch *self = data;
  moats_reduction_unref(self->reduction);
  g_clear_object(&self->cancellable);
  g_mutex_clear(&self->lock);
  moats_cover_report_clear(&self->report);
}

void
moats_cover_search_free(MoatsCoverSearch *self)
{
  moats_cover_search_stop(self);
  g_atomic_rc_box_release_full(self, clear_search);
}

static void
record(MoatsCoverSearch *self, const MoatsCover *cover, double least)
{
  g_mutex_lock(&self->lock);
  self->report.least = fmax(self->report.least, least);
  if (self->report.cover == NULL || cover->tree_size < self->report.cover->tree_size) {
    moats_cover_report_clear(&self->report);
    self->report.cover = moats_cover_ref(cover);
  }
  g_mutex_unlock(&self->lock);
}

static void
record_bound(const MoatsBound *bound, gpointer data)
{
  MoatsCoverSearch *self = data;
  g_autoptr(MoatsCover) cover = moats_cover_new(self->reduction, bound->tree);
  record(self, cover, bound->least);
}

static void
record_state(MoatsCoverSearch *self, MoatsCoverState state)
{
  g_mutex_lock(&self->lock);
  self->report.state = state;
  g_mutex_unlock(&self->lock);
}

static double
seconds_left(const MoatsCoverSearch *self)
{
  return fmax((double)(self->deadline - g_get_monotonic_time()) / G_TIME_SPAN_SECOND, 0);
}

static gboolean
prove_optimal(MoatsCoverSearch *self)
{
  g_autoptr(MoatsRun) run =
      moats_run_new(self->reduction->instance, MOATS_ALGORITHM_BUCKETS, self->cancellable, NULL);
  if (run == NULL)
    return FALSE;
  g_autoptr(MoatsCover) cover = moats_cover_new_for_run(self->reduction, run);
  record(self, cover, moats_number_to_double(&run->lower_bound));
  g_autoptr(MoatsBound) bound =
      moats_bound_search(run, seconds_left(self), record_bound, self, self->cancellable, NULL);
  if (bound == NULL)
    return FALSE;
  record_bound(bound, self);
  return bound->proved_optimal;
}

static gpointer
search_in_thread(gpointer data)
{
  MoatsCoverSearch *self = data;
  if (prove_optimal(self))
    record_state(self, MOATS_COVER_OPTIMAL);
  else if (g_cancellable_is_cancelled(self->cancellable) && seconds_left(self) > 0)
    record_state(self, MOATS_COVER_STOPPED);
  else
    record_state(self, MOATS_COVER_UNPROVED);
  g_atomic_rc_box_release_full(self, clear_search);
  return NULL;
}

void
moats_cover_search_start(MoatsCoverSearch *self, double seconds)
{
  g_clear_object(&self->cancellable);
  self->cancellable = g_cancellable_new();
  self->deadline = g_get_monotonic_time() + (gint64)(seconds * G_TIME_SPAN_SECOND);
  record_state(self, MOATS_COVER_SEARCHING);
  g_thread_unref(g_thread_new("cover", search_in_thread, g_atomic_rc_box_acquire(self)));
}

void
moats_cover_search_stop(MoatsCoverSearch *self)
{
  g_cancellable_cancel(self->cancellable);
}

gboolean
moats_cover_search_poll(MoatsCoverSearch *self, MoatsCoverReport *report)
{
  g_auto(MoatsCoverReport) old = *report;
  g_mutex_lock(&self->lock);
  *report = self->report;
  if (report->cover != NULL)
    moats_cover_ref(report->cover);
  g_mutex_unlock(&self->lock);
  return old.state != report->state || old.cover != report->cover || old.least != report->least;
}
