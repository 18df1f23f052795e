/* The growth phase of Friggstad and Mousavi's Algorithm 1. */
#pragma once

#include "engine/moat-log.h"

/* Runs the growth phase on a feasible instance. Only a bucket that is being paid buys its arc, as
 * the paper's prose says. Fails when cancelled, or if the run exceeds the log's `most_records`. */
gboolean moats_grow(MoatsRun *run, MoatsMoatLog *log, GCancellable *cancellable, GError **error);
