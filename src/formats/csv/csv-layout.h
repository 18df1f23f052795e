/* Guesses the delimiter, the header and the columns of an arc list from its first rows. */
#pragma once

#include <glib.h>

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
