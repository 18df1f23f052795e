/* Checks JSON values and converts them to flags, ids and text. Each function sets the reading's
 * line to that of the value that it looks at. */
#pragma once

#include "formats/common/json-tree.h"

/* This names a member to look for. A NULL key matches nothing. */
typedef struct {
  const char *key;
  const MoatsJson **value;
} MoatsJsonField;

/* Points each field, which must start as NULL, at its member. Keys match in any letter case, and
 * a member that is null counts as absent. `others` gets the text of the other members. `what`
 * names the value in the message if it is no object. */
gboolean moats_json_pick(MoatsReading *reading, const MoatsJson *object, const char *what,
                         const MoatsJsonField *fields, gsize n_fields, GString *others,
                         GError **error);

/* `what` names the value in the message, as in "a vertex". */
gboolean moats_json_expect(MoatsReading *reading, const MoatsJson *value, MoatsJsonKind kind,
                           const char *what, GError **error);

/* Gives the text of a number or a string, and fails on any other value. */
gboolean moats_json_get_text(MoatsReading *reading, const MoatsJson *value, const char *what,
                             const char **text, GError **error);

/* This also accepts 1, 0 and strings such as "yes". A NULL value leaves `flag` as it is. */
gboolean moats_json_get_flag(MoatsReading *reading, const MoatsJson *value, gboolean *flag,
                             GError **error);

/* Equal numbers give the same id, and a list, as NetworkX writes a tuple, gives its own text. */
gboolean moats_json_get_id(MoatsReading *reading, const MoatsJson *value, GString *id,
                           GError **error);
