/* Gives a window a style class for its size: "large", "narrow", or both "narrow" and "cramped". The
 * last two count the width in letters, so that large text and a small screen are one case. */
#pragma once

#include <gtk/gtk.h>

/* Call this before the window is realized. */
void moats_track_width_class(GtkWindow *window);
