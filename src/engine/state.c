#include "engine/state.h"

#include "engine/rate-log.h"

/* A cost below this share of the time would be lost in the rounding of the times. */
#define ROUNDING_FLOOR 1e-9

MoatsArcState
moats_state_of_arc(const MoatsRun *run, guint step, guint arc)
{
  guint iteration = run->bought_in[arc];
  if (iteration > step)
    return MOATS_ARC_UNBOUGHT;
  if (step < moats_run_mirror_step(run, iteration))
    return MOATS_ARC_BOUGHT;
  return moats_run_iteration(run, iteration)->kept ? MOATS_ARC_KEPT : MOATS_ARC_DELETED;
}

gboolean
moats_state_has_arc(const MoatsRun *run, guint step, guint arc)
{
  MoatsArcState state = moats_state_of_arc(run, step, arc);
  return state == MOATS_ARC_BOUGHT || state == MOATS_ARC_KEPT;
}

static guint
last_rate(const MoatsRun *run, MoatsSlice changes)
{
  return changes.length > 0 ? moats_run_rate_change(run, changes.items[changes.length - 1])->rate
                            : 0;
}

guint
moats_state_rate(const MoatsRun *run, guint step, guint bucket)
{
  return last_rate(run, moats_rate_log_up_to(run, step, bucket));
}

gboolean
moats_state_is_paid(const MoatsRun *run, guint step, guint arc)
{
  return moats_state_rate(run, step, moats_bucket_of(arc, 0)) > 0 ||
         moats_state_rate(run, step, moats_bucket_of(arc, MOATS_KILLER_SLOT)) > 0;
}

gboolean
moats_state_rate_is_new(const MoatsRun *run, guint step, guint bucket)
{
  MoatsSlice changes = moats_rate_log_up_to(run, step, bucket);
  if (changes.length == 0)
    return FALSE;
  MoatsRateInterval last = moats_rate_log_interval(run, step, changes, changes.length - 1);
  return last.start == last.end;
}

void
moats_state_get_level(const MoatsRun *run, guint step, guint bucket, MoatsNumber *level)
{
  if (run->full_from[bucket] <= step) {
    moats_number_set(level, moats_run_capacity(run, bucket));
    return;
  }
  moats_number_clear(level);
  MoatsSlice changes = moats_rate_log_up_to(run, step, bucket);
  /* The sum has one term for each time at which the rate changes. */
  long rate = 0;
  for (guint i = 0; i < changes.length; i++) {
    MoatsRateInterval interval = moats_rate_log_interval(run, step, changes, i);
    if (interval.start == interval.end)
      continue;
    moats_number_add_multiple(level, &interval.start->exact, rate - (long)interval.rate);
    rate = interval.rate;
  }
  moats_number_add_multiple(level, &moats_run_time(run, step)->exact, rate);
}

static double
fill_after(const MoatsRun *run, guint step, guint bucket, MoatsSlice changes)
{
  if (run->full_from[bucket] <= step)
    return 1;
  if (changes.length == 0)
    return 0;

  double cost = moats_number_to_double(moats_run_capacity(run, bucket));
  if (!isnormal(cost) || cost < ROUNDING_FLOOR * moats_run_time(run, step)->rounded) {
    g_auto(MoatsNumber) level = { 0 };
    moats_state_get_level(run, step, bucket, &level);
    moats_rational_divide(&level.value, &level.value, &moats_run_capacity(run, bucket)->value);
    return moats_number_to_double(&level);
  }
  double level = moats_rate_log_rounded_level(run, step, changes);
  return CLAMP(level / cost, 0, 1);
}

double
moats_state_fill(const MoatsRun *run, guint step, guint bucket)
{
  return fill_after(run, step, bucket, moats_rate_log_up_to(run, step, bucket));
}

void
moats_state_get_dual(const MoatsRun *run, guint step, MoatsNumber *dual)
{
  moats_number_set(dual, &moats_run_time(run, step)->dual);
}

const MoatsNumber *
moats_state_dual_of_moat(const MoatsRun *run, guint step, guint moat)
{
  return &moats_run_time(run, MIN(step, moats_run_moat(run, moat)->end))->exact;
}

guint
moats_state_count_moats(const MoatsRun *run, guint step)
{
  return step < run->iterations->len ? moats_run_iteration(run, step + 1)->n_moats : 0;
}

/* Cuts a list of joins, in order of step, down to those that have happened. */
static MoatsSlice
up_to(const MoatsRun *run, guint step, MoatsSlice joins)
{
  guint low = 0, high = joins.length;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (moats_run_join(run, joins.items[middle])->step <= step)
      low = middle + 1;
    else
      high = middle;
  }
  return (MoatsSlice){ joins.items, low };
}

MoatsSlice
moats_state_members(const MoatsRun *run, guint step, guint moat)
{
  if (moats_run_moat(run, moat)->end <= step)
    return (MoatsSlice){ NULL, 0 };
  return up_to(run, step, moats_index_get(&run->joins_by_moat, moat));
}

void
moats_state_get_moats_at(const MoatsRun *run, guint step, guint vertex, GArray *moats)
{
  g_array_set_size(moats, 0);
  MoatsSlice joins = up_to(run, step, moats_index_get(&run->joins_by_vertex, vertex));
  for (guint i = 0; i < joins.length; i++) {
    guint moat = moats_run_join(run, joins.items[i])->moat;
    if (moats_run_moat(run, moat)->end > step)
      moats_list_add(moats, moat);
  }
  moats_list_sort(moats);
}

gboolean
moats_state_holds(const MoatsRun *run, guint step, guint moat, guint vertex)
{
  if (moats_run_moat(run, moat)->end <= step)
    return FALSE;
  MoatsSlice joins = up_to(run, step, moats_index_get(&run->joins_by_vertex, vertex));
  for (guint i = joins.length; i-- > 0;)
    if (moats_run_join(run, joins.items[i])->moat == moat)
      return TRUE;
  return FALSE;
}

GArray *
moats_state_list_payers(const MoatsRun *run, guint step, guint number)
{
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  GArray *payers = moats_list_new();
  moats_state_get_moats_at(run, step, arc->head, payers);
  for (guint i = payers->len; i-- > 0;)
    if (moats_state_holds(run, step, moats_list_get(payers, i), arc->tail))
      g_array_remove_index(payers, i);
  return payers;
}

GArray *
moats_state_list_ties(const MoatsRun *run, guint iteration)
{
  GArray *ties = moats_list_new();
  for (guint b = 0; b < 2 * run->instance->arcs->len; b++)
    if (run->full_from[b] <= iteration && moats_state_rate(run, iteration - 1, b) > 0)
      moats_list_add(ties, b);
  return ties;
}

/* The rank is exact for buckets that fill in the next raise. Others only need a plausible order. */
static double
rank_by_fill_time(const MoatsRun *run, guint step, guint bucket, MoatsSlice changes)
{
  if (run->full_from[bucket] <= step + 1)
    return bucket == moats_run_buying_bucket(run, step + 1) ? -2 : -1;
  return (1 - fill_after(run, step, bucket, changes)) *
         moats_number_to_double(moats_run_capacity(run, bucket)) / last_rate(run, changes);
}

typedef struct {
  double rank;
  guint bucket;
} Candidate;

static int
compare_candidates(gconstpointer first, gconstpointer second)
{
  const Candidate *a = first, *b = second;
  if (a->rank != b->rank)
    return a->rank < b->rank ? -1 : 1;
  return (a->bucket > b->bucket) - (a->bucket < b->bucket);
}

static void
keep_soonest(GArray *candidates, guint limit)
{
  g_array_sort(candidates, compare_candidates);
  g_array_set_size(candidates, MIN(candidates->len, limit));
}

/* Buckets are looked up this far ahead, so that their last changes are prefetched in time. */
#define LOOK_AHEAD 32

static MoatsSlice
fetch_changes(const MoatsRun *run, guint step, guint bucket)
{
  if (bucket >= 2 * run->instance->arcs->len)
    return (MoatsSlice){ NULL, 0 };
  MoatsSlice changes = moats_rate_log_up_to(run, step, bucket);
  if (changes.length > 0)
    __builtin_prefetch(moats_run_rate_change(run, changes.items[changes.length - 1]));
  return changes;
}

GArray *
moats_state_list_paid(const MoatsRun *run, guint step, guint limit, guint *n_paid)
{
  g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
  double too_late = INFINITY;
  *n_paid = 0;
  MoatsSlice ahead[LOOK_AHEAD];
  for (guint b = 0; b < LOOK_AHEAD; b++)
    ahead[b] = fetch_changes(run, step, b);
  for (guint b = 0; step < run->iterations->len && b < 2 * run->instance->arcs->len; b++) {
    MoatsSlice changes = ahead[b % LOOK_AHEAD];
    ahead[b % LOOK_AHEAD] = fetch_changes(run, step, b + LOOK_AHEAD);
    if (last_rate(run, changes) == 0)
      continue;
    (*n_paid)++;
    Candidate candidate = { fmin(rank_by_fill_time(run, step, b, changes), G_MAXDOUBLE), b };
    if (limit == 0 || candidate.rank >= too_late)
      continue;
    g_array_append_val(candidates, candidate);
    if (candidates->len / 2 < limit)
      continue;
    keep_soonest(candidates, limit);
    too_late = g_array_index(candidates, Candidate, limit - 1).rank;
  }
  keep_soonest(candidates, limit);
  GArray *soonest = moats_list_new();
  for (guint i = 0; i < candidates->len; i++)
    moats_list_add(soonest, g_array_index(candidates, Candidate, i).bucket);
  return soonest;
}
