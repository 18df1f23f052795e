/* The DOT format of Graphviz. No file that an attribute names is ever opened. */
#pragma once

#include "formats/common/format.h"

gboolean moats_is_dot(const char *text);
gboolean moats_read_dot(MoatsBuilder *builder, const char *text, GError **error);
void moats_write_dot(MoatsWriting *writing);
