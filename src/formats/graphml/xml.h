/* Parses XML into a stream of events with Expat. Entities are refused, so that a file can neither
 * expand without bound nor include another. */
#pragma once

#include "formats/common/reading.h"

typedef struct {
  /* `name` has no namespace prefix. `attributes` are names and values in turn, up to a NULL. */
  gboolean (*start)(void *data, const char *name, const char **attributes, GError **error);
  gboolean (*end)(void *data, GError **error);
  gboolean (*text)(void *data, const char *text, gsize length, GError **error);
} MoatsXmlHandlers;

/* Sets the reading's line to that of each tag. Nesting stops at MOATS_MAX_NESTING. */
gboolean moats_xml_parse(MoatsReading *reading, const char *text, const MoatsXmlHandlers *handlers,
                         void *data, GError **error);

/* Matches the name in any letter case. Returns NULL if the attribute is absent. */
const char *moats_xml_find(const char **attributes, const char *name);
