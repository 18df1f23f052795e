/* The native format: node-link JSON, as NetworkX and D3 also write it. */
#pragma once

#include "formats/common/format.h"

/* This version writes this number as "moats", and reads no file with a higher one. */
#define MOATS_FORMAT_VERSION 1

gboolean moats_is_json(const char *text);
