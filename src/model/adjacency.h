/* An instance's arcs, grouped by their heads or by their tails. */
#pragma once

#include "base/index.h"
#include "model/instance.h"

/* These two are key functions (MoatsKeyFunc) over an instance's arcs. */
guint moats_key_head(gconstpointer instance, guint arc);
guint moats_key_tail(gconstpointer instance, guint arc);

void moats_index_init_entering(MoatsIndex *self, const MoatsInstance *instance);
void moats_index_init_leaving(MoatsIndex *self, const MoatsInstance *instance);
