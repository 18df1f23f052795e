/* Names what is selected in the editor. */
#pragma once

#include "base/list.h"
#include "model/instance.h"

/* Returns rich text, such as "The vertex a" or "3 vertices, 0 arcs". */
char *moats_describe_selection(const MoatsInstance *instance, const GArray *vertices,
                               const GArray *arcs);
