/* Writes the formats that hold a single slide. */
#pragma once

#include "export/exporter.h"

gboolean moats_write_text(const MoatsExporter *exporter, GError **error);
gboolean moats_write_png(const MoatsExporter *exporter, GError **error);
