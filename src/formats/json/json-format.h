/* The native format: node-link JSON, as NetworkX and D3 also write it. */
#pragma once

#include "formats/common/format.h"

/* The value of "moats" in the files that this version writes, and the newest that it reads. */
#define MOATS_FORMAT_VERSION 1

gboolean moats_is_json(const char *text);
gboolean moats_read_json(MoatsBuilder *builder, const char *text, GError **error);
