/* Writes a PDF with a page for each slide, and an outline. */
#pragma once

#include "export/exporter.h"

gboolean moats_write_pdf(const MoatsExporter *exporter, GError **error);
