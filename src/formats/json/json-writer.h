#pragma once

#include "model/instance.h"

/* The instance as a native file, a vertex or arc on each line. Loading it gives the same
 * instance, exactly. */
char *moats_write_json(const MoatsInstance *instance);
