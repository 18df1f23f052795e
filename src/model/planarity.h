#pragma once

#include "model/instance.h"

/* Whether the graph can be drawn without crossings, wherever its vertices are now. Linear time. */
gboolean moats_is_planar(const MoatsInstance *instance);
