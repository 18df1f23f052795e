/* A window that steps through the reduction from connected vertex cover.
 *
 * It emits "chosen" (const MoatsInstance *) when asked to open the Steiner instance. A handler that
 * keeps the instance takes a reference. */
#pragma once

#include <adwaita.h>

#include "model/instance.h"

#define MOATS_TYPE_REDUCTION_WINDOW (moats_reduction_window_get_type())
G_DECLARE_FINAL_TYPE(MoatsReductionWindow, moats_reduction_window, MOATS, REDUCTION_WINDOW,
                     AdwApplicationWindow)

/* The graph must have positions. The caller presents the window. */
MoatsReductionWindow *moats_reduction_window_new(GtkApplication *application,
                                                 const MoatsInstance *graph);
