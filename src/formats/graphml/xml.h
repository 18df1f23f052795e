/* XML as a stream of events, from Expat. Entities are refused, so that a file can neither swell nor
 * bring in another. */
#pragma once

#include "formats/common/reading.h"

typedef struct {
  /* `name` has no namespace prefix. `attributes` are names and values in turn, up to a NULL. */
  gboolean (*start)(void *data, const char *name, const char **attributes, GError **error);
  gboolean (*end)(void *data, GError **error);
  gboolean (*text)(void *data, const char *text, gsize length, GError **error);
} MoatsXmlHandlers;

/* Moves the reading to the line of each tag. Nesting stops at MOATS_MAX_NESTING. */
gboolean moats_xml_parse(MoatsReading *reading, const char *text, const MoatsXmlHandlers *handlers,
                         void *data, GError **error);

/* In any letter case. NULL if it is absent. */
const char *moats_xml_find(const char **attributes, const char *name);
