/* Reads what yEd keeps in a vertex's graphics rather than in attributes: its position and name. */
#pragma once

#include "formats/common/attr-graph.h"

/* Sets "x" and "y" in `list` from the XML attributes of a y:Geometry. */
gboolean moats_yed_set_position(MoatsAttrGraph *graph, guint *list, const char **geometry,
                                GError **error);

/* `labels` has a string or NULL for each vertex. They can be the ids if every vertex has its own.
 * Otherwise they become the attribute "label", and the list is emptied. */
gboolean moats_yed_apply_labels(MoatsAttrGraph *graph, GPtrArray *labels, GError **error);
