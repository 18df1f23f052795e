/* Writes a film by painting each frame and sending it to ffmpeg. */
#pragma once

#include "export/exporter.h"

gboolean moats_write_film(const MoatsExporter *exporter, GError **error);
