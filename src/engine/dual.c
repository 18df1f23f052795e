#include "engine/dual.h"

static guint
time_index(const MoatsRun *run, guint step)
{
  return step == 0 ? 0 : moats_run_iteration(run, step)->time;
}

/* Between two of its joins a moat is one set, which is in the dual if any time passes. */
static void
add_sets_of_moat(MoatsRun *run, guint moat, const guint *last_step_at)
{
  MoatsSlice joins = moats_index_get(&run->joins_by_moat, moat);
  guint since = 0;
  for (guint i = 1; i <= joins.length; i++) {
    guint until = i < joins.length ? moats_run_join(run, joins.items[i])->step
                                   : moats_run_moat(run, moat)->end;
    MoatsDualSet set = { moat, last_step_at[time_index(run, since)], until, MOATS_NONE };
    if (set.from < until)
      g_array_append_val(run->sets, set);
    since = until;
  }
}

static int
compare_starts(gconstpointer first, gconstpointer second)
{
  const MoatsDualSet *a = first, *b = second;
  return (a->from > b->from) - (a->from < b->from);
}

/* Returns the sets that hold the vertex of a join, among those of the join's moat. */
static MoatsSlice
sets_after(const MoatsRun *run, const MoatsJoin *join)
{
  MoatsSlice all = moats_index_get(&run->sets_by_moat, join->moat);
  guint n_before = moats_dual_sets_of_moat(run, join->step, join->moat).length;
  return (MoatsSlice){ all.items + n_before, all.length - n_before };
}

/* A moat that takes in a terminal takes in its ancestors too, and so every set that held it. */
static guint
find_heir(const MoatsRun *run, guint moat)
{
  MoatsSlice joins = moats_index_get(&run->joins_by_vertex, moats_run_moat(run, moat)->terminal);
  for (guint i = 1; i < joins.length; i++) {
    MoatsSlice sets = sets_after(run, moats_run_join(run, joins.items[i]));
    if (sets.length > 0)
      return sets.items[0];
  }
  return MOATS_NONE;
}

gboolean
moats_dual_prepare(MoatsRun *run, GCancellable *cancellable, GError **error)
{
  g_autofree guint *last_step_at = g_new0(guint, run->times->len);
  for (guint step = 1; step <= run->iterations->len; step++)
    last_step_at[time_index(run, step)] = step;
  for (guint moat = 0; moat < run->moats->len; moat++) {
    if (moats_is_cancelled_at(moat, cancellable, error))
      return FALSE;
    add_sets_of_moat(run, moat, last_step_at);
  }
  g_array_sort(run->sets, compare_starts);
  if (!moats_index_init_by_field(&run->sets_by_moat, run->moats->len, run->sets,
                                 offsetof(MoatsDualSet, moat), cancellable, error))
    return FALSE;
  for (guint moat = 0; moat < run->moats->len; moat++) {
    MoatsSlice sets = moats_index_get(&run->sets_by_moat, moat);
    for (guint i = 0; i < sets.length; i++)
      g_array_index(run->sets, MoatsDualSet, sets.items[i]).parent =
          i + 1 < sets.length ? sets.items[i + 1] : find_heir(run, moat);
  }
  return TRUE;
}

/* `sets` is NULL for all of the run's. */
static guint
count_grown(const MoatsRun *run, guint step, const guint *sets, guint n_sets)
{
  guint low = 0, high = n_sets;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (moats_run_set(run, sets != NULL ? sets[middle] : middle)->from < step)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

guint
moats_dual_count_sets(const MoatsRun *run, guint step)
{
  return count_grown(run, step, NULL, run->sets->len);
}

MoatsSlice
moats_dual_sets_of_moat(const MoatsRun *run, guint step, guint moat)
{
  MoatsSlice sets = moats_index_get(&run->sets_by_moat, moat);
  return (MoatsSlice){ sets.items, count_grown(run, step, sets.items, sets.length) };
}

GArray *
moats_dual_list_paying_sets(const MoatsRun *run, guint step, guint number, guint limit)
{
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  GArray *paying = moats_list_new();
  MoatsSlice joins = moats_index_get(&run->joins_by_vertex, arc->head);
  for (guint i = 0; i < joins.length && paying->len < limit; i++) {
    MoatsSlice sets = sets_after(run, moats_run_join(run, joins.items[i]));
    for (guint j = 0; j < sets.length && paying->len < limit; j++) {
      const MoatsDualSet *set = moats_run_set(run, sets.items[j]);
      if (set->from >= step || moats_state_holds(run, set->from, set->moat, arc->tail))
        break;
      moats_list_add(paying, sets.items[j]);
    }
  }
  moats_list_sort(paying);
  return paying;
}

GArray *
moats_dual_set_list_vertices(const MoatsDualSet *self, const MoatsRun *run)
{
  GArray *vertices = moats_list_new();
  MoatsSlice members = moats_dual_set_members(self, run);
  for (guint i = 0; i < members.length; i++)
    moats_list_add(vertices, moats_run_join(run, members.items[i])->vertex);
  moats_list_sort(vertices);
  return vertices;
}

GArray *
moats_dual_set_list_entering(const MoatsDualSet *self, const MoatsRun *run)
{
  GArray *entering = moats_list_new();
  MoatsSlice members = moats_dual_set_members(self, run);
  for (guint i = 0; i < members.length; i++) {
    MoatsSlice arcs =
        moats_index_get(&run->entering, moats_run_join(run, members.items[i])->vertex);
    for (guint j = 0; j < arcs.length; j++)
      if (!moats_state_holds(run, self->from, self->moat,
                             moats_instance_arc(run->instance, arcs.items[j])->tail))
        moats_list_add(entering, arcs.items[j]);
  }
  moats_list_sort(entering);
  return entering;
}
