/* How much room a window has, counted in letters, so that large text and a small screen are the
 * same case. The window gets the style class "narrow", and with still less room "cramped" too. */
#pragma once

#include <gtk/gtk.h>

/* Before the window is realized. */
void moats_track_width_class(GtkWindow *window);
