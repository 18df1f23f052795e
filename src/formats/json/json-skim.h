/* A quick look at the shape of a node-link file, with no regard for its syntax. It refuses what is
 * past a limit before anything is built, and finds the two lists that are too long to hold. */
#pragma once

#include "formats/common/json-tape.h"

typedef enum {
  MOATS_JSON_NODES,
  MOATS_JSON_EDGES,
  MOATS_JSON_N_LONG_LISTS
} MoatsJsonLongList;

/* A list that is not found has no `start`. */
gboolean moats_json_skim(MoatsReading *reading, const char *text,
                         MoatsJsonSpan lists[MOATS_JSON_N_LONG_LISTS], GError **error);
