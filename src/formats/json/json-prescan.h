/* Scans the brackets and commas of a node-link file without checking its syntax. This refuses what
 * is past a limit before anything is built, and finds the two lists that are too long to hold. */
#pragma once

#include "formats/common/json-tree.h"

enum {
  MOATS_JSON_NODES,
  MOATS_JSON_EDGES,
  MOATS_JSON_N_LONG_LISTS
};

/* A list that is not found has no `start`. */
gboolean moats_json_prescan(MoatsReading *reading, const char *text,
                            MoatsJsonLongList lists[MOATS_JSON_N_LONG_LISTS], GError **error);
