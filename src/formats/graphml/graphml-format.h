/* The GraphML format, including the dialects of yEd and Galant. */
#pragma once

#include "formats/common/format.h"

gboolean moats_is_xml(const char *text);
gboolean moats_read_graphml(MoatsBuilder *builder, const char *text, GError **error);
void moats_write_graphml(MoatsWriting *writing);
