/* Writing slides, pictures and films to files. */
#pragma once

#include "export/job.h"

/* `share` of the work is done: it rises to 1. */
typedef void (*MoatsProgressFunc)(double share, gpointer data);

/* The file appears whole or not at all: after a failure or a cancellation, an older one at `path`
 * is as it was. An error reads "path: cause". `progress` may be NULL. Slow: not for the main
 * thread. */
gboolean moats_export(const MoatsExportJob *job, const char *path, GCancellable *cancellable,
                      MoatsProgressFunc progress, gpointer data, GError **error);

/* The same in a thread, on a copy of the job. Both callbacks run in the caller's main context, and
 * `done` comes last, once everything has been cleared away. */
void moats_export_async(const MoatsExportJob *job, const char *path, GCancellable *cancellable,
                        MoatsProgressFunc progress, GAsyncReadyCallback done, gpointer data);
gboolean moats_export_finish(GAsyncResult *result, GError **error);
