#pragma once

#include <adwaita.h>

#define MOATS_TYPE_WINDOW (moats_window_get_type())
G_DECLARE_FINAL_TYPE(MoatsWindow, moats_window, MOATS, WINDOW, AdwApplicationWindow)

/* On the file, or on the bad example if it is NULL or cannot be read. */
MoatsWindow *moats_window_new(GtkApplication *application, GFile *file);

/* Looks for work that a crash left behind, and asks what to do with it. */
void moats_window_offer_recovery(MoatsWindow *self);
