/* What yEd keeps in a vertex's graphics rather than in attributes: its place and its name. */
#pragma once

#include "formats/common/records.h"

/* Sets "x" and "y" in `list` from the XML attributes of a y:Geometry. */
gboolean moats_yed_place(MoatsRecords *records, guint *list, const char **geometry, GError **error);

/* `labels` has a string or NULL for each vertex. They can be the ids if every vertex has its own.
 * Otherwise they become the attribute "label", and the list is emptied. */
gboolean moats_yed_settle_labels(MoatsRecords *records, GPtrArray *labels, GError **error);
