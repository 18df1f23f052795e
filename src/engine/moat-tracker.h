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

/* This arc's payers may have changed. An end is given as any vertex of its node. */
typedef struct {
  guint arc, tail, head;
} MoatsTouchedArc;

/* The tracker writes the log, and the run's `moats` and `reached_at`. */
MoatsMoatTracker *moats_moat_tracker_new(MoatsRun *run, MoatsMoatLog *log);
void moats_moat_tracker_free(MoatsMoatTracker *self);

/* The arcs must be added before the first is bought. Fails only when cancelled. */
gboolean moats_moat_tracker_add_arcs(MoatsMoatTracker *self, GCancellable *cancellable,
                                     GError **error);

guint moats_moat_tracker_count(const MoatsMoatTracker *self);

/* Counts the moats that an arc enters, by whether they would survive its purchase. */
MoatsPayers moats_moat_tracker_payers(MoatsMoatTracker *self, guint tail, guint head);

/* Starts to load into the cache what counting the payers of an arc reads at one of its ends. */
void moats_moat_tracker_prefetch(const MoatsMoatTracker *self, guint vertex);

/* Applies the run's latest iteration, at the cost of the degrees of the nodes whose sets change.
 * Returns the arcs that it touched, which are valid until the next call. */
const MoatsTouchedArc *moats_moat_tracker_apply_purchase(MoatsMoatTracker *self, guint *n_touched);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsMoatTracker, moats_moat_tracker_free)
