/* Exports slides, pictures and films to files. */
#pragma once

#include "export/exporter.h"

/* The file appears whole or not at all: after a failure or a cancellation, an older one at `path`
 * is as it was. An error reads "path: cause". `progress` may be NULL. This is too slow for the main
 * thread. */
gboolean moats_export(const MoatsExportJob *job, const char *path, GCancellable *cancellable,
                      MoatsProgressFunc progress, gpointer data, GError **error);

/* Exports a copy of the job in a thread. Both callbacks run in the caller's main context, and
 * `done` comes last, once everything has been cleared away. */
void moats_export_async(const MoatsExportJob *job, const char *path, GCancellable *cancellable,
                        MoatsProgressFunc progress, GAsyncReadyCallback done, gpointer data);
gboolean moats_export_finish(GAsyncResult *result, GError **error);
