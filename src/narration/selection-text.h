#pragma once

#include "base/list.h"
#include "model/instance.h"

/* Rich text, such as "The vertex a" or "3 vertices". */
char *moats_describe_selection(const MoatsInstance *instance, const GArray *vertices,
                               const GArray *arcs);
