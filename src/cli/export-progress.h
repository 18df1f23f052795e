/* Runs an export from a terminal. */
#pragma once

#include "export/export.h"

/* Shows progress if standard error is a terminal. On Ctrl+C and the like it removes the unfinished
 * file, and then lets the signal end the program. */
gboolean moats_export_with_progress(const MoatsExportJob *job, const char *path, GError **error);
