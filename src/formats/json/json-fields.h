/* Taking JSON values for what a graph file means by them. Each function moves the reading to the
 * line of the value that it looks at. */
#pragma once

#include "formats/common/json-tree.h"

/* A member to look for. A NULL key matches nothing. */
typedef struct {
  const char *key;
  const MoatsJson **value;
} MoatsJsonField;

/* Points each field, which must start as NULL, at its member. Keys match in any letter case, and
 * a member that is null counts as absent. `others` gets the text of the other members. */
gboolean moats_json_pick(MoatsReading *reading, const MoatsJson *object,
                         const MoatsJsonField *fields, gsize n_fields, GString *others,
                         GError **error);

/* `what` names the value in the message, as in "a vertex". */
gboolean moats_json_expect(MoatsReading *reading, const MoatsJson *value, MoatsJsonKind kind,
                           const char *what, GError **error);

/* The text of a number or a string. */
gboolean moats_json_get_text(MoatsReading *reading, const MoatsJson *value, const char *what,
                             const char **text, GError **error);

/* Also takes 1 and 0, "yes" and "no", and "true" and "false". NULL leaves `flag` as it is. */
gboolean moats_json_get_flag(MoatsReading *reading, const MoatsJson *value, gboolean *flag,
                             GError **error);

/* Equal numbers give the same id, and a list, as NetworkX writes a tuple, gives its own text. */
gboolean moats_json_get_id(MoatsReading *reading, const MoatsJson *value, GString *id,
                           GError **error);
