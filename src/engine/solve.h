/* Runs an algorithm on an instance. This is the entry point of the engine. */
#pragma once

#include "engine/run.h"

/* Runs growth and reverse delete. Fails if the instance is infeasible, if the history is too long
 * to keep, or when cancelled. */
MoatsRun *moats_run_new(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                        GCancellable *cancellable, GError **error);
/* Makes a run without the history, which can be quadratic where the rest is not. It has the
 * iterations, the tree and the certificate, but cannot be used with state.h or reasons.h. */
MoatsRun *moats_run_new_without_history(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                                        GCancellable *cancellable, GError **error);
/* Makes either kind of run, but fails past `most_records` joins and changes of rate. */
MoatsRun *moats_run_new_with_limit(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                                   gboolean has_history, guint most_records,
                                   GCancellable *cancellable, GError **error);
/* Makes a run that never starts, so that an infeasible instance can still be drawn. */
MoatsRun *moats_run_new_unsolved(const MoatsInstance *instance, MoatsAlgorithm algorithm);
/* Returns an unsolved run in place of one that fails, and NULL only when cancelled. */
MoatsRun *moats_run_new_or_unsolved(const MoatsInstance *instance, MoatsAlgorithm algorithm,
                                    GCancellable *cancellable);
