/* The moats during growth, kept up to date one purchase at a time.
 *
 * reach(u) is the set of moats whose core reaches u along bought arcs, or just the root once that
 * does. inside(v) is the set of moats that hold v. A moat A that pays (u, v) survives its purchase
 * exactly when reach(u) is empty, or A ∈ reach(u) ⊆ inside(v). */
#pragma once

#include "engine/moat-log.h"

typedef struct MoatsMoatTracker MoatsMoatTracker;

typedef struct {
  guint n_surviving, n_dying;
} MoatsPayers;

/* Writes the log, and the run's `moats` and `reached_at`. */
MoatsMoatTracker *moats_moat_tracker_new(MoatsRun *run, MoatsMoatLog *log);
void moats_moat_tracker_free(MoatsMoatTracker *self);

/* Every arc must be added before the first is bought. */
void moats_moat_tracker_add_arc(MoatsMoatTracker *self, guint arc);

guint moats_moat_tracker_count(const MoatsMoatTracker *self);

/* The moats that `arc` enters, by what its purchase would do to them. */
MoatsPayers moats_moat_tracker_payers(MoatsMoatTracker *self, guint arc);

/* Follows the run's latest iteration. Returns the arcs whose payers may have changed, each once;
 * the span lasts until the next call. Costs the degrees of the groups whose sets change. */
MoatsSlice moats_moat_tracker_follow_purchase(MoatsMoatTracker *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsMoatTracker, moats_moat_tracker_free)
