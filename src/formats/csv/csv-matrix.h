/* Telling an adjacency matrix from a list of arcs, which its rows would pass for. */
#pragma once

#include "formats/common/reading.h"

/* For a table with no known header, below its title. Fails on what must be a matrix, and makes a
 * note of what could be one. */
gboolean moats_csv_check_for_matrix(MoatsReading *reading, const char *table, char delimiter,
                                    GError **error);
