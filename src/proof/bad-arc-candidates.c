/* An expansion arc cannot be bad in any shortest-path tree if it is not being paid, if its head is
 * in a core, or if it is the only final arc into some moat, whose core then hangs one level below
 * it. One sweep through the run counts these reasons for each arc. One with none is a candidate. */
#include "proof/bad-arc-candidates.h"

#include "proof/counts.h"

/* The arc starts (+1) or stops (-1) entering the moat. With no moat, it gains or loses a reason. */
typedef struct {
  guint step, arc, moat;
  int change;
} Event;

typedef struct {
  int count;
  guint xor_of_arcs; /* the arc itself if there is only one */
} EnteringArcs;

typedef struct {
  EnteringArcs *entering; /* by moat */
  int *n_reasons;         /* by arc: its reasons minus 1, since every arc starts unpaid */
  guint n_candidates;
} Sweep;

static void
add_event(GArray *events, const MoatsRun *run, Event event)
{
  if (event.step < run->iterations->len)
    g_array_append_val(events, event);
}

static void
add_reason_events(GArray *events, const MoatsRun *run, guint bucket)
{
  guint arc = moats_bucket_arc(bucket), head = moats_instance_arc(run->instance, arc)->head;
  add_event(events, run, (Event){ run->reached_at[head], arc, MOATS_NONE, 1 });

  MoatsSlice changes = moats_index_get(&run->rate_changes_by_bucket, bucket);
  gboolean paid = FALSE;
  for (guint i = 0; i < changes.length; i++) {
    MoatsRateChange change = *moats_run_rate_change(run, changes.items[i]);
    if ((change.rate > 0) != paid)
      add_event(events, run, (Event){ change.step, arc, MOATS_NONE, paid ? 1 : -1 });
    paid = change.rate > 0;
  }
}

/* `join_steps` is scratch space by vertex, all MOATS_NONE before and after. */
static void
add_entering_events(GArray *events, const MoatsRun *run, guint moat, const guint *final_arc_into,
                    guint *join_steps)
{
  MoatsSlice joins = moats_index_get(&run->joins_by_moat, moat);
  for (guint i = 0; i < joins.length; i++)
    join_steps[moats_run_join(run, joins.items[i])->vertex] =
        moats_run_join(run, joins.items[i])->step;

  for (guint i = 0; i < joins.length; i++) {
    const MoatsJoin *join = moats_run_join(run, joins.items[i]);
    guint arc = final_arc_into[join->vertex];
    if (arc == MOATS_NONE)
      continue;
    guint tail = moats_instance_arc(run->instance, arc)->tail;
    guint until = MIN(join_steps[tail], moats_run_moat(run, moat)->end);
    if (join->step < until) {
      add_event(events, run, (Event){ join->step, arc, moat, 1 });
      add_event(events, run, (Event){ until, arc, moat, -1 });
    }
  }

  for (guint i = 0; i < joins.length; i++)
    join_steps[moats_run_join(run, joins.items[i])->vertex] = MOATS_NONE;
}

static GArray *
list_events(const MoatsRun *run)
{
  GArray *events = g_array_new(FALSE, FALSE, sizeof(Event));
  g_autofree guint *final_arc_into = moats_new_unset(run->instance->vertices->len);
  for (guint arc = 0; arc < run->instance->arcs->len; arc++) {
    guint bucket = moats_find_tree_bucket(run, arc);
    if (bucket == MOATS_NONE)
      continue;
    final_arc_into[moats_instance_arc(run->instance, arc)->head] = arc;
    if (moats_run_bucket_kind(run, bucket) == MOATS_BUCKET_EXPANSION)
      add_reason_events(events, run, bucket);
  }
  g_autofree guint *join_steps = moats_new_unset(run->instance->vertices->len);
  for (guint moat = 0; moat < run->moats->len; moat++)
    add_entering_events(events, run, moat, final_arc_into, join_steps);
  return events;
}

static void
change_reasons(Sweep *self, guint arc, int change)
{
  self->n_candidates -= self->n_reasons[arc] < 0 ? 1 : 0;
  self->n_reasons[arc] += change;
  self->n_candidates += self->n_reasons[arc] < 0 ? 1 : 0;
}

static void
apply(Sweep *self, const Event *event)
{
  if (event->moat == MOATS_NONE) {
    change_reasons(self, event->arc, event->change);
    return;
  }
  EnteringArcs *entering = &self->entering[event->moat];
  if (entering->count == 1)
    change_reasons(self, entering->xor_of_arcs, -1);
  entering->count += event->change;
  entering->xor_of_arcs ^= event->arc;
  if (entering->count == 1)
    change_reasons(self, entering->xor_of_arcs, 1);
}

GArray *
moats_list_candidate_iterations(const MoatsRun *run)
{
  g_autoptr(GArray) events = list_events(run);
  g_auto(MoatsIndex) by_step = { 0 };
  moats_index_init_by_field(&by_step, run->iterations->len, events, offsetof(Event, step), NULL,
                            NULL);
  g_autofree EnteringArcs *entering = g_new0(EnteringArcs, run->moats->len + 1);
  g_autofree int *n_reasons = g_new0(int, run->instance->arcs->len + 1);
  Sweep sweep = { entering, n_reasons, 0 };

  GArray *candidates = moats_list_new();
  for (guint step = 0; step < run->iterations->len; step++) {
    MoatsSlice now = moats_index_get(&by_step, step);
    for (guint i = 0; i < now.length; i++)
      apply(&sweep, &g_array_index(events, Event, now.items[i]));
    if (sweep.n_candidates > 0)
      moats_list_add(candidates, step + 1);
  }
  return candidates;
}
