#include "engine/solve.h"

#include "base/error.h"
#include "engine/dual.h"
#include "engine/growth.h"
#include "engine/rate-log.h"
#include "engine/reverse-delete.h"
#include "model/checks.h"

/* A record takes about 20 bytes, so a history may take a gigabyte plus an allowance for each
 * arc. */
#define MOST_RECORDS 50000000U
#define MORE_RECORDS_PER_ARC 10U
#define MOST_RECORDS_WITHOUT_HISTORY 200000000U

/* The baseline is shown only for comparison, so it may delay opening a file by seconds at most. */
#define MOST_RECORDS_IF_COMPARED 6000000U

static gboolean
index_history(MoatsRun *self, GCancellable *cancellable, GError **error)
{
  guint n_vertices = self->instance->vertices->len;
  GArray *arcs = self->instance->arcs;
  return moats_index_init_by_field(&self->entering, n_vertices, arcs, offsetof(MoatsArc, head),
                                   cancellable, error) &&
         moats_index_init_by_field(&self->leaving, n_vertices, arcs, offsetof(MoatsArc, tail),
                                   cancellable, error) &&
         moats_index_init_by_field(&self->joins_by_moat, self->moats->len, self->joins,
                                   offsetof(MoatsJoin, moat), cancellable, error) &&
         moats_index_init_by_field(&self->joins_by_vertex, n_vertices, self->joins,
                                   offsetof(MoatsJoin, vertex), cancellable, error) &&
         moats_index_init_by_field(&self->rate_changes_by_bucket, 2 * arcs->len, self->rate_changes,
                                   offsetof(MoatsRateChange, bucket), cancellable, error) &&
         moats_rate_log_prepare(self, cancellable, error) &&
         moats_dual_prepare(self, cancellable, error);
}

static void
complete_certificate(MoatsRun *self)
{
  for (guint i = 1; i <= self->iterations->len; i++)
    if (moats_run_iteration(self, i)->kept)
      moats_number_add(&self->cost, &self->cost, &moats_run_bought_arc(self, i)->cost);
  g_auto(MoatsRational) shrink = moats_rational_small(1, 1);
  moats_rational_divide(&shrink, &shrink, &self->overload);
  moats_number_scale(&self->lower_bound, &self->dual, &shrink);
}

MoatsRun *
moats_run_new_with_limit(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                         gboolean has_history, guint most_records, GCancellable *cancellable,
                         GError **error)
{
  if (!moats_check_feasible_full(instance, cancellable, error))
    return NULL;
  g_autoptr(MoatsRun) self = moats_run_create(instance, algorithm);
  self->has_history = has_history;
  g_auto(MoatsMoatLog) log = { 0 };
  moats_moat_log_init(&log, instance, most_records);
  if (!moats_grow(self, &log, cancellable, error) ||
      !moats_reverse_delete(self, &log, cancellable, error))
    return NULL;
  if (has_history && (!moats_moat_log_build_joins(&log, self, cancellable, error) ||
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
  return moats_run_new_with_limit(instance, algorithm, TRUE, most_records, cancellable, error);
}

MoatsRun *
moats_run_new_without_history(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                              GCancellable *cancellable, GError **error)
{
  return moats_run_new_with_limit(instance, algorithm, FALSE, MOST_RECORDS_WITHOUT_HISTORY,
                                  cancellable, error);
}

MoatsRun *
moats_run_new_unsolved(const MoatsInstance *instance, MoatsAlgorithm algorithm)
{
  MoatsRun *self = moats_run_create(instance, algorithm);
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
      moats_run_new_with_limit(instance, algorithm, TRUE, most_records, cancellable, &error);
  if (self != NULL || g_cancellable_is_cancelled(cancellable))
    return self;
  self = moats_run_new_unsolved(instance, algorithm);
  self->too_long = !g_error_matches(error, MOATS_ERROR, MOATS_ERROR_INFEASIBLE);
  return self;
}
