/* The state of a run at a whole step, looked up in its changes. Nothing is replayed, so every
 * step is as near as any other. */
#pragma once

#include "engine/run.h"

typedef enum {
  MOATS_ARC_UNBOUGHT,
  MOATS_ARC_BOUGHT, /* and not yet tested by reverse delete */
  MOATS_ARC_KEPT,
  MOATS_ARC_DELETED,
} MoatsArcState;

MoatsArcState moats_state_of_arc(const MoatsRun *run, guint step, guint arc);

/* Whether the arc is bought and not deleted. */
gboolean moats_state_has_arc(const MoatsRun *run, guint step, guint arc);

/* The number of moats that pay the bucket in the next raise. O(log changes). */
guint moats_state_rate(const MoatsRun *run, guint step, guint bucket);

/* Whether that number has changed since the moats last grew. O(log changes). */
gboolean moats_state_rate_is_new(const MoatsRun *run, guint step, guint bucket);

/* O(changes of this bucket). */
void moats_state_get_level(const MoatsRun *run, guint step, guint bucket, MoatsNumber *level);

/* level / cost, rounded for drawing. A bucket of cost 0 is full. O(log changes), unless the cost is
 * tiny beside the time. */
double moats_state_fill(const MoatsRun *run, guint step, guint bucket);

/* O(1). */
void moats_state_get_dual(const MoatsRun *run, guint step, MoatsNumber *dual);

/* What one moat has raised, as all the sets that it has been. O(1). */
const MoatsNumber *moats_state_dual_of_moat(const MoatsRun *run, guint step, guint moat);

guint moats_state_count_moats(const MoatsRun *run, guint step);

/* The joins that make up a moat, oldest first; none once it has ended. O(log size). */
MoatsSlice moats_state_members(const MoatsRun *run, guint step, guint moat);

/* Replaces the contents of `moats` with those that hold the vertex, lowest first. */
void moats_state_get_moats_at(const MoatsRun *run, guint step, guint vertex, GArray *moats);

gboolean moats_state_holds(const MoatsRun *run, guint step, guint moat, guint vertex);

/* For a member of a moat: whether it is in the core, and not in the Steiner rim. */
static inline gboolean
moats_state_in_core(const MoatsRun *run, guint step, guint member)
{
  return run->reached_at[member] <= step;
}

/* The moats that pay the arc in the next raise, lowest first. */
GArray *moats_state_list_payers(const MoatsRun *run, guint step, guint arc);

/* The buckets among which an iteration chooses, lowest first. O(arcs). */
GArray *moats_state_list_ties(const MoatsRun *run, guint iteration);

/* Up to `limit` of the buckets paid in the next raise, soonest full first, with the one that buys
 * ahead of its ties. `n_paid` counts them all. O(arcs). */
GArray *moats_state_list_paid(const MoatsRun *run, guint step, guint limit, guint *n_paid);
