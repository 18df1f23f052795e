/* The reverse delete phase, which prunes the bought arcs to a tree. */
#pragma once

#include "engine/moat-log.h"

/* Sets `kept` on the run's iterations: last to first, an arc is dropped if the root still reaches
 * every terminal without it. Fails only when cancelled.
 * A search tree of the remaining arcs is maintained. An arc outside it is dropped at once. The only
 * arc into a moat or a needed vertex is kept at once. Any other costs the size of its subtree. */
gboolean moats_reverse_delete(MoatsRun *run, const MoatsMoatLog *log, GCancellable *cancellable,
                              GError **error);
