/* A shortcut past YAJL for the usual items of a long list, which it reads twice as fast.
 * An object is flat if it has few members, holds no container and uses no escape. */
#pragma once

#include "formats/common/json-tree.h"

#define MOATS_JSON_MOST_FLAT_VALUES 32U

typedef struct {
  const char *at;
  guint line;
} MoatsJsonCursor;

/* Reads a flat object that another object follows in its list, and moves on to that one. Returns
 * the number of `values`, whose texts are in `strings`. At anything else, whether valid or not,
 * returns 0 and stays. */
guint moats_json_read_flat(MoatsJsonCursor *cursor, GStringChunk *strings,
                           MoatsJson values[MOATS_JSON_MOST_FLAT_VALUES]);
