/* The main window is a frame around a session: it holds the bars and the views, and shows what the
 * session's messenger has to say. */
#pragma once

#include <adwaita.h>

#include "app/window/actions.h"

#define MOATS_TYPE_WINDOW (moats_window_get_type())
G_DECLARE_FINAL_TYPE(MoatsWindow, moats_window, MOATS, WINDOW, AdwApplicationWindow)

/* Opens the file, or the bad example if that is NULL or cannot be read. */
MoatsWindow *moats_window_new(GtkApplication *application, GFile *file);

const MoatsActionContext *moats_window_get_context(MoatsWindow *self);
