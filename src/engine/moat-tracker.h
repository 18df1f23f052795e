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

/* The tracker writes the log, and the run's `moats` and `reached_at`. */
MoatsMoatTracker *moats_moat_tracker_new(MoatsRun *run, MoatsMoatLog *log);
void moats_moat_tracker_free(MoatsMoatTracker *self);

/* Every arc must be added before the first is bought. */
void moats_moat_tracker_add_arc(MoatsMoatTracker *self, guint arc);

guint moats_moat_tracker_count(const MoatsMoatTracker *self);

/* Counts the moats that `arc` enters, by whether they would survive its purchase. */
MoatsPayers moats_moat_tracker_payers(MoatsMoatTracker *self, guint arc);

/* Applies the run's latest iteration, at the cost of the degrees of the nodes whose sets change.
 * Returns each arc whose payers may have changed. The slice is valid until the next call. */
MoatsSlice moats_moat_tracker_apply_purchase(MoatsMoatTracker *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsMoatTracker, moats_moat_tracker_free)
