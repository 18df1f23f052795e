/* A list of arcs, as scripts and spreadsheets save it. */
#pragma once

#include "formats/common/format.h"

gboolean moats_is_csv(const char *text);
gboolean moats_read_csv(MoatsDraft *draft, const char *text, GError **error);
void moats_write_csv(MoatsWriting *writing);

/* Whether this cell is Gephi's way to say which way an edge goes. */
gboolean moats_csv_is_direction(const char *column, const char *cell);

/* The "12" that an id such as 12.0 or 1.2e+01 means unless it is quoted, or NULL for any other.
 * NumPy and pandas write whole numbers so, at times in only one of the two columns. */
char *moats_csv_shorten_id(const char *cell);
