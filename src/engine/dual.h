/* The sets of a run's dual. They are numbered oldest first, so those that have grown by some step
 * are the lowest, and a set comes before every set that contains it. */
#pragma once

#include "engine/state.h"

/* Writes the run's `sets` and `sets_by_moat`, in O(joins + sets · log sets). Fails only when
 * cancelled. */
gboolean moats_dual_prepare(MoatsRun *run, GCancellable *cancellable, GError **error);

/* Counts the sets that have grown by the end of a step, in O(log sets). */
guint moats_dual_count_sets(const MoatsRun *run, guint step);

/* Returns the sets of one moat that have grown by the end of a step, in O(log sets). */
MoatsSlice moats_dual_sets_of_moat(const MoatsRun *run, guint step, guint moat);

/* Lists up to `limit` of the sets that the arc enters and that have grown by the end of a step. */
GArray *moats_dual_list_paying_sets(const MoatsRun *run, guint step, guint arc, guint limit);

/* Returns the joins of the set's members, oldest first. */
static inline MoatsSlice
moats_dual_set_members(const MoatsDualSet *self, const MoatsRun *run)
{
  return moats_state_members(run, self->from, self->moat);
}

static inline gboolean
moats_dual_set_is_entered(const MoatsDualSet *self, const MoatsRun *run, guint number)
{
  const MoatsArc *arc = moats_instance_arc(run->instance, number);
  return moats_state_holds(run, self->from, self->moat, arc->head) &&
         !moats_state_holds(run, self->from, self->moat, arc->tail);
}

/* Lists the set's members, lowest first. */
GArray *moats_dual_set_list_vertices(const MoatsDualSet *self, const MoatsRun *run);

/* Lists the arcs that enter the set, lowest first, in O(arcs into its members). */
GArray *moats_dual_set_list_entering(const MoatsDualSet *self, const MoatsRun *run);
