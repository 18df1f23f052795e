/* Counts vertices, arcs and attributes much faster than they can be read, so that a file with too
 * many is refused before memory is spent on it. Each function fails at the line that passes a
 * limit. A count may be too low, so the builder checks again. For JSON, see json-prescan.h. */
#pragma once

#include "formats/common/reading.h"

gboolean moats_precount_stp(MoatsReading *reading, const char *text, GError **error);
gboolean moats_precount_graphml(MoatsReading *reading, const char *text, GError **error);
gboolean moats_precount_dot(MoatsReading *reading, const char *text, gboolean directed,
                            GError **error);

/* `rows` is where the arcs begin in `text`. */
gboolean moats_precount_csv(MoatsReading *reading, const char *text, const char *rows,
                            char delimiter, GError **error);
