/* What has been paid into the buckets that are not full, and which of them fills next.
 *
 * Most buckets never fill, and exact sums are dear. So a bucket has only a list of its changes of
 * rate, and in floating point a time before which it surely is not full. When that time comes, its
 * changes are summed exactly, and only those sums decide. */
#pragma once

#include "engine/run.h"

typedef struct MoatsDebts MoatsDebts;

/* "Now" is the last of the run's `times`. */
MoatsDebts *moats_debts_new(const MoatsRun *run);
void moats_debts_free(MoatsDebts *self);

/* From now on. Not for a full bucket. */
void moats_debts_set_rate(MoatsDebts *self, guint bucket, guint rate);

/* How many changes of rate are remembered. */
guint moats_debts_count_changes(const MoatsDebts *self);

/* When the next bucket fills, with the multiple of ε of the lowest that does. Some bucket must be
 * paid. The number lasts until the next call of any function here. Fails only when cancelled. */
const MoatsNumber *moats_debts_find_next_time(MoatsDebts *self, GCancellable *cancellable,
                                              GError **error);

/* Once that time has come: takes out a bucket that is full, or returns MOATS_NONE. */
guint moats_debts_take_filled(MoatsDebts *self);

/* Raises `overload` to the arc's load / cost, if that is greater. Call when nothing is paid. */
void moats_debts_weigh_arc(const MoatsDebts *self, guint arc, MoatsRational *overload);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsDebts, moats_debts_free)
