#include "engine/run.h"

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
  g_array_unref(self->sets);
  g_array_unref(self->rate_changes);
  moats_index_clear(&self->joins_by_moat);
  moats_index_clear(&self->joins_by_vertex);
  moats_index_clear(&self->sets_by_moat);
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

MoatsRun *
moats_run_create(const MoatsInstance *instance, MoatsAlgorithm algorithm)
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
  self->sets = g_array_new(FALSE, FALSE, sizeof(MoatsDualSet));
  self->rate_changes = g_array_new(FALSE, FALSE, sizeof(MoatsRateChange));
  self->bought_in = moats_new_unset(instance->arcs->len);
  self->full_from = moats_new_unset(2 * (gsize)instance->arcs->len);
  self->reached_at = moats_new_unset(instance->vertices->len);
  self->overload = moats_rational_small(1, 1);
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

GArray *
moats_run_list_tree(const MoatsRun *run)
{
  GArray *tree = moats_list_new();
  for (guint number = 1; number <= run->iterations->len; number++)
    if (moats_run_iteration(run, number)->kept)
      moats_list_add(tree, moats_run_iteration(run, number)->arc);
  moats_list_sort(tree);
  return tree;
}
