/* Guesses a table's delimiter, header and columns, and whether it is an adjacency matrix. */
#pragma once

#include "formats/common/reading.h"

#define MOATS_CSV_COST_COLUMN 2U /* unless a header says otherwise */

typedef enum {
  MOATS_CSV_NO_HEADER,
  MOATS_CSV_GUESSED_HEADER,  /* words above the costs, but none that we know */
  MOATS_CSV_NUMBERED_HEADER, /* 0,1,2 */
  MOATS_CSV_KNOWN_HEADER,
} MoatsCsvHeader;

typedef struct {
  char delimiter;
  guint n_title_rows; /* above the header, or else above the first arc */
  MoatsCsvHeader header;
  guint source, target;   /* columns */
  gboolean is_surely_csv; /* the text is an arc list, whatever the file is called */
} MoatsCsvLayout;

MoatsCsvLayout moats_csv_find_layout(const char *text);

/* The rows of an adjacency matrix would pass for arcs. `table` starts below any title and has no
 * known header. This fails on what must be a matrix, and adds a note on what could be one. */
gboolean moats_csv_check_for_matrix(MoatsReading *reading, const char *table, char delimiter,
                                    GError **error);
