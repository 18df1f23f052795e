/* The CSV format: a list of arcs, as scripts and spreadsheets save it. */
#pragma once

#include "formats/common/format.h"

gboolean moats_is_csv(const char *text);
gboolean moats_read_csv(MoatsBuilder *builder, const char *text, GError **error);
void moats_write_csv(MoatsWriting *writing);
