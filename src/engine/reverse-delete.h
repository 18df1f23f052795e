#pragma once

#include "engine/moat-log.h"

/* Sets `kept` on the run's iterations: last to first, an arc goes if the root still reaches every
 * terminal without it.
 *
 * A search tree of the remaining arcs is kept. An arc outside it goes at once. The only way into
 * a moat or into a needed vertex stays at once. Any other arc costs at most the size of the subtree
 * below it. Fails only when cancelled. */
gboolean moats_reverse_delete(MoatsRun *run, const MoatsMoatLog *log, GCancellable *cancellable,
                              GError **error);
