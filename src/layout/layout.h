/* Automatic positions for the vertices of an instance. This is the entry point of the folder. */
#pragma once

#include "model/instance.h"

/* Gives every vertex a position, the same each time, in a drawing that is wider than high.
 * In each planar component, no straight arc crosses another or touches a third vertex.
 * Fails only when cancelled, and then changes nothing. */
gboolean moats_lay_out(MoatsInstance *instance, GCancellable *cancellable, GError **error);
