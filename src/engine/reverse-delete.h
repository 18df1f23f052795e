#pragma once

#include "engine/run.h"

/* Sets `kept` on the run's iterations: last to first, an arc goes if the root still reaches every
 * terminal without it.
 *
 * A search tree of the remaining arcs is kept. An arc outside it goes at once, and the only way
 * into a needed vertex stays at once; any other arc costs the size of the subtree below it.
 * Fails only when cancelled. */
gboolean moats_reverse_delete(MoatsRun *run, GCancellable *cancellable, GError **error);
