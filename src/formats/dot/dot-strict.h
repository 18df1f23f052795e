/* Applies the rule of a strict graph, that naming an edge again only changes its attributes. */
#pragma once

#include "formats/common/attr-graph.h"

/* Merges each edge into the first with the same ends. `changes` has, for each edge, the attributes
 * that its statement gave, without the defaults. */
gboolean moats_dot_merge_repeats(MoatsAttrGraph *graph, const GArray *changes, GError **error);
