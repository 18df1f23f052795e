/* Tells an adjacency matrix from a list of arcs, which its rows would pass for. */
#pragma once

#include "formats/common/reading.h"

/* `table` starts below any title and has no known header. This fails on what must be a matrix, and
 * adds a note on what could be one. */
gboolean moats_csv_check_for_matrix(MoatsReading *reading, const char *table, char delimiter,
                                    GError **error);
