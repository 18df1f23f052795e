#include "engine/run.h"

#include "base/error.h"
#include "engine/growth.h"
#include "engine/rate-log.h"
#include "engine/reverse-delete.h"
#include "model/adjacency.h"
#include "model/checks.h"

/* A record takes about 20 bytes, so a history may take a gigabyte plus an allowance for each
 * arc. */
#define MOST_RECORDS 50000000U
#define MORE_RECORDS_PER_ARC 10U
#define MOST_RECORDS_IF_BRIEF 200000000U

/* The baseline is shown only for comparison, so it may delay opening a file by seconds at most. */
#define MOST_RECORDS_IF_COMPARED 6000000U

static void
clear_time(gpointer time)
{
  moats_number_clear(&((MoatsTime *)time)->exact);
  moats_number_clear(&((MoatsTime *)time)->dual);
}

static void
clear_run(gpointer data)
{
  MoatsRun *self = data;
  moats_instance_unref(self->instance);
  moats_index_clear(&self->entering);
  moats_index_clear(&self->leaving);
  g_array_unref(self->iterations);
  g_array_unref(self->times);
  g_array_unref(self->moats);
  g_array_unref(self->joins);
  g_array_unref(self->rate_changes);
  moats_index_clear(&self->joins_by_moat);
  moats_index_clear(&self->joins_by_vertex);
  moats_index_clear(&self->rate_changes_by_bucket);
  g_free(self->n_rate_changes_at);
  g_free(self->rounded_levels);
  g_free(self->bought_in);
  g_free(self->full_from);
  g_free(self->reached_at);
  moats_number_clear(&self->cost);
  moats_number_clear(&self->dual);
  moats_number_clear(&self->lower_bound);
  moats_rational_clear(&self->overload);
}

static MoatsRun *
new_empty_run(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  MoatsRun *self = g_atomic_rc_box_new0(MoatsRun);
  self->instance = moats_instance_ref(instance);
  self->algorithm = algorithm;

  self->iterations = g_array_new(FALSE, FALSE, sizeof(MoatsIteration));
  self->times = g_array_new(FALSE, TRUE, sizeof(MoatsTime));
  g_array_set_clear_func(self->times, clear_time);
  g_array_set_size(self->times, 1);
  self->moats = g_array_new(FALSE, FALSE, sizeof(MoatsMoat));
  self->joins = g_array_new(FALSE, FALSE, sizeof(MoatsJoin));
  self->rate_changes = g_array_new(FALSE, FALSE, sizeof(MoatsRateChange));
  self->bought_in = moats_new_unset(instance->arcs->len);
  self->full_from = moats_new_unset(2 * (gsize)instance->arcs->len);
  self->reached_at = moats_new_unset(instance->vertices->len);
  self->overload = moats_rational_small(1, 1);
  return self;
}

static guint
moat_of_join(gconstpointer run, guint join)
{
  return moats_run_join(run, join)->moat;
}

static guint
vertex_of_join(gconstpointer run, guint join)
{
  return moats_run_join(run, join)->vertex;
}

static guint
bucket_of_change(gconstpointer run, guint change)
{
  return g_array_index(((const MoatsRun *)run)->rate_changes, MoatsRateChange, change).bucket;
}

static gboolean
index_history(MoatsRun *self, GCancellable *cancellable, GError **error)
{
  guint n_vertices = self->instance->vertices->len, n_arcs = self->instance->arcs->len;
  const struct {
    MoatsIndex *index;
    guint n_keys, n_items;
    MoatsKeyFunc key_of;
    gconstpointer data;
  } plans[] = {
    { &self->entering, n_vertices, n_arcs, moats_key_head, self->instance },
    { &self->leaving, n_vertices, n_arcs, moats_key_tail, self->instance },
    { &self->joins_by_moat, self->moats->len, self->joins->len, moat_of_join, self },
    { &self->joins_by_vertex, n_vertices, self->joins->len, vertex_of_join, self },
    { &self->rate_changes_by_bucket, 2 * n_arcs, self->rate_changes->len, bucket_of_change, self },
  };
  for (gsize i = 0; i < G_N_ELEMENTS(plans); i++)
    if (!moats_index_try_init(plans[i].index, plans[i].n_keys, plans[i].n_items, plans[i].key_of,
                              plans[i].data, cancellable, error))
      return FALSE;
  return moats_rate_log_prepare(self, cancellable, error);
}

static void
complete_certificate(MoatsRun *self)
{
  for (guint i = 1; i <= self->iterations->len; i++) {
    const MoatsIteration *iteration = moats_run_iteration(self, i);
    if (iteration->kept)
      moats_number_add(&self->cost, &self->cost,
                       &moats_instance_arc(self->instance, iteration->arc)->cost);
  }
  g_auto(MoatsRational) shrink = moats_rational_small(1, 1);
  moats_rational_divide(&shrink, &shrink, &self->overload);
  moats_number_scale(&self->lower_bound, &self->dual, &shrink);
}

MoatsRun *
moats_run_new_within(const MoatsInstance *instance, MoatsAlgorithm algorithm, gboolean has_history,
                     guint most_records, GCancellable *cancellable, GError **error)
{
  if (!moats_check_feasible_full(instance, cancellable, error))
    return NULL;
  g_autoptr(MoatsRun) self = new_empty_run(instance, algorithm);
  self->has_history = has_history;
  g_auto(MoatsMoatLog) log = { 0 };
  moats_moat_log_init(&log, instance, most_records);
  if (!moats_grow(self, &log, cancellable, error) ||
      !moats_reverse_delete(self, &log, cancellable, error))
    return NULL;
  if (has_history && (!moats_moat_log_write_joins(&log, self, cancellable, error) ||
                      !index_history(self, cancellable, error)))
    return NULL;
  complete_certificate(self);
  self->solved = TRUE;
  return g_steal_pointer(&self);
}

MoatsRun *
moats_run_new(const MoatsInstance *instance, MoatsAlgorithm algorithm, GCancellable *cancellable,
              GError **error)
{
  guint most_records = MOST_RECORDS + MORE_RECORDS_PER_ARC * instance->arcs->len;
  return moats_run_new_within(instance, algorithm, TRUE, most_records, cancellable, error);
}

MoatsRun *
moats_run_new_brief(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                    GCancellable *cancellable, GError **error)
{
  return moats_run_new_within(instance, algorithm, FALSE, MOST_RECORDS_IF_BRIEF, cancellable,
                              error);
}

MoatsRun *
moats_run_new_unsolved(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  MoatsRun *self = new_empty_run(instance, algorithm);
  self->has_history = TRUE;
  index_history(self, NULL, NULL);
  return self;
}

MoatsRun *
moats_run_new_or_unsolved(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                          GCancellable *cancellable)
{
  guint most_records =
      (moats_algorithm_info(algorithm)->is_baseline ? MOST_RECORDS_IF_COMPARED : MOST_RECORDS) +
      MORE_RECORDS_PER_ARC * instance->arcs->len;
  g_autoptr(GError) error = NULL;
  MoatsRun *self =
      moats_run_new_within(instance, algorithm, TRUE, most_records, cancellable, &error);
  if (self != NULL || g_cancellable_is_cancelled(cancellable))
    return self;
  self = moats_run_new_unsolved(instance, algorithm);
  self->too_long = !g_error_matches(error, MOATS_ERROR, MOATS_ERROR_INFEASIBLE);
  return self;
}

MoatsRun *
moats_run_ref(const MoatsRun *self)
{
  return g_atomic_rc_box_acquire((MoatsRun *)self);
}

void
moats_run_unref(MoatsRun *self)
{
  g_atomic_rc_box_release_full(self, clear_run);
}

MoatsBucketKind
moats_run_bucket_kind(const MoatsRun *self, guint bucket)
{
  if (!moats_algorithm_info(self->algorithm)->has_two_buckets)
    return MOATS_BUCKET_SINGLE;
  if (moats_bucket_slot(bucket) == MOATS_KILLER_SLOT)
    return MOATS_BUCKET_KILLER;
  const MoatsArc *arc = moats_instance_arc(self->instance, moats_bucket_arc(bucket));
  return moats_instance_is_steiner(self->instance, arc->tail) &&
                 moats_instance_is_terminal(self->instance, arc->head)
             ? MOATS_BUCKET_ANTENNA
             : MOATS_BUCKET_EXPANSION;
}

guint
moats_run_count_slots(const MoatsRun *self, guint arc)
{
  return moats_run_bucket_kind(self, moats_bucket_of(arc, 0)) == MOATS_BUCKET_EXPANSION ? 2 : 1;
}

guint
moats_run_buying_bucket(const MoatsRun *self, guint iteration)
{
  const MoatsIteration *purchase = moats_run_iteration(self, iteration);
  return moats_bucket_of(purchase->arc, purchase->slot);
}

const MoatsTime *
moats_run_time(const MoatsRun *self, guint step)
{
  step = MIN(step, self->iterations->len);
  guint time = step == 0 ? 0 : moats_run_iteration(self, step)->time;
  return &g_array_index(self->times, MoatsTime, time);
}

gboolean
moats_run_grows(const MoatsRun *self, guint iteration)
{
  return iteration > 0 && moats_run_time(self, iteration) != moats_run_time(self, iteration - 1);
}

void
moats_run_get_growth(const MoatsRun *self, guint iteration, MoatsNumber *growth)
{
  moats_number_subtract(growth, &moats_run_time(self, iteration)->exact,
                        &moats_run_time(self, iteration - 1)->exact);
}

gboolean
moats_run_overload_is(const MoatsRun *self, long whole)
{
  MoatsRational value = moats_rational_small(whole, 1);
  return moats_rational_compare(&self->overload, &value) == 0;
}

void
moats_run_get_ratio(const MoatsRun *self, MoatsRational *ratio)
{
  MoatsRational one = moats_rational_small(1, 1);
  if (moats_number_is_zero(&self->lower_bound))
    moats_rational_set(ratio, &one);
  else
    moats_rational_divide(ratio, &self->cost.value, &self->lower_bound.value);
}
