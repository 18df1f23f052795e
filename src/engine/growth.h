#pragma once

#include "engine/moat-log.h"

/* The growth phase of Friggstad and Mousavi's Algorithm 1, on a feasible instance. An arc is
 * bought only by a bucket that is being paid, as their prose has it. Fails only when cancelled. */
gboolean moats_grow(MoatsRun *run, MoatsMoatLog *log, GCancellable *cancellable, GError **error);
