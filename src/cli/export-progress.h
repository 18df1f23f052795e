/* An export as seen from a terminal. */
#pragma once

#include "export/export.h"

/* Shows progress if standard error is a terminal. On Ctrl+C and the like it clears the unfinished
 * file away, and then lets the signal end the program. */
gboolean moats_export_with_progress(const MoatsExportJob *job, const char *path, GError **error);
