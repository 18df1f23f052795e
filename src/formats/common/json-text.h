/* Writes pieces of JSON in the one layout that files and commands share. */
#pragma once

#include "formats/common/json-tree.h"
#include "model/instance.h"

/* Returns the end of the JSON number that starts here, or NULL if there is none. */
const char *moats_json_skip_number(const char *at);

/* Returns number or boolean if JSON would take the bare text for one, and otherwise string. */
MoatsJsonKind moats_json_guess_kind(const char *text);

/* Appends `before`, and then the fewest digits that read back as the same double. */
void moats_json_append_double(GString *out, const char *before, double value);

/* The string gets quotes, and is escaped only where JSON demands it. */
void moats_json_append_string(GString *out, const char *text);

/* Appends `before`, and then the id of the vertex as a string. */
void moats_json_append_id(GString *out, const char *before, const MoatsInstance *instance,
                          guint vertex);

/* Appends `before`, and then `"key": `. */
void moats_json_append_key(GString *out, const char *before, const char *key);

/* Appends the value on one line, without its key. */
void moats_json_append_value(GString *out, const MoatsJson *value);

/* These lay out a list in the top object with one item on each line. The caller writes the "[". */
void moats_json_begin_row(GString *out);
void moats_json_end_rows(GString *out);
