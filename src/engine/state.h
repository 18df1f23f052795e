/* The state of a run at a whole step, looked up in its changes. Nothing is replayed, so seeking to
 * any step is equally fast. */
#pragma once

#include "engine/run.h"

typedef enum {
  MOATS_ARC_UNBOUGHT,
  MOATS_ARC_BOUGHT, /* and not yet tested by reverse delete */
  MOATS_ARC_KEPT,
  MOATS_ARC_DELETED,
} MoatsArcState;

MoatsArcState moats_state_of_arc(const MoatsRun *run, guint step, guint arc);

/* Returns whether the arc is bought and not deleted. */
gboolean moats_state_has_arc(const MoatsRun *run, guint step, guint arc);

/* Returns how many moats pay the bucket in the next raise, in O(log changes). */
guint moats_state_rate(const MoatsRun *run, guint step, guint bucket);

/* Returns whether any bucket of the arc is paid in the next raise. */
gboolean moats_state_is_paid(const MoatsRun *run, guint step, guint arc);

/* Returns whether the bucket's rate has changed since the moats last grew, in O(log changes). */
gboolean moats_state_rate_is_new(const MoatsRun *run, guint step, guint bucket);

/* Computes the exact level in O(changes of this bucket). */
void moats_state_get_level(const MoatsRun *run, guint step, guint bucket, MoatsNumber *level);

/* Returns level / cost, rounded for drawing. A bucket of cost 0 is full. Takes O(log changes),
 * unless the cost is tiny compared with the time. */
double moats_state_fill(const MoatsRun *run, guint step, guint bucket);

void moats_state_get_dual(const MoatsRun *run, guint step, MoatsNumber *dual);

/* Returns the total dual that one moat has raised, over all the sets that it has been. */
const MoatsNumber *moats_state_dual_of_moat(const MoatsRun *run, guint step, guint moat);

guint moats_state_count_moats(const MoatsRun *run, guint step);

/* Returns a moat's joins, oldest first, or none once it has ended. Takes O(log size). */
MoatsSlice moats_state_members(const MoatsRun *run, guint step, guint moat);

/* Replaces the contents of `moats` with those that hold the vertex, lowest first. */
void moats_state_get_moats_at(const MoatsRun *run, guint step, guint vertex, GArray *moats);

gboolean moats_state_holds(const MoatsRun *run, guint step, guint moat, guint vertex);

/* Returns whether a member of a moat is in its core. */
static inline gboolean
moats_state_in_core(const MoatsRun *run, guint step, guint member)
{
  return run->reached_at[member] <= step;
}

/* Lists the moats that pay the arc in the next raise, lowest first. */
GArray *moats_state_list_payers(const MoatsRun *run, guint step, guint arc);

/* Lists the buckets among which an iteration chooses, lowest first, in O(arcs). */
GArray *moats_state_list_ties(const MoatsRun *run, guint iteration);

/* Lists up to `limit` of the buckets paid in the next raise, soonest full first, with the buyer
 * ahead of its ties. `n_paid` counts them all. Takes O(arcs). */
GArray *moats_state_list_paid(const MoatsRun *run, guint step, guint limit, guint *n_paid);
