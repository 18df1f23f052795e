/* An instance's arcs, grouped by their tails, and the search along them. */
#pragma once

#include "base/index.h"
#include "model/instance.h"

void moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance);

/* Flags the root and, if `from_root`, the vertices that it reaches, or else those that reach a
 * terminal without passing it. Returns NULL only when cancelled. */
gboolean *moats_mark_reachable(const MoatsInstance *instance, gboolean from_root,
                               GCancellable *cancellable, GError **error);
