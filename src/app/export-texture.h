/* A slide as a texture, painted off the main thread. */
#pragma once

#include <gtk/gtk.h>

#include "export/job.h"

/* Paints the moment of the job's request. `source` lives until `done` has been called. */
void moats_paint_texture_async(gpointer source, const MoatsExportJob *job,
                               GCancellable *cancellable, GAsyncReadyCallback done);

/* NULL if it was cancelled, or memory ran out. */
GdkTexture *moats_paint_texture_finish(GAsyncResult *result);
