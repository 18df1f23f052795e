/* A slide as a texture, painted off the main thread. */
#pragma once

#include <gtk/gtk.h>

#include "app/common/task.h"
#include "export/job.h"

/* Starts a task that paints the moment of the job's request. Its result is a GdkTexture, or NULL if
 * memory ran out. */
void moats_paint_texture(GCancellable **running, const MoatsExportJob *job, MoatsTaskDoneFunc done,
                         gpointer owner);
