/* How much room a window has, counted in letters, so that large text and a small screen are the
 * same case. The window gets the style class "narrow", and with still less room "cramped" too. */
#pragma once

#include <gtk/gtk.h>

/* Before the window is realized. */
void moats_watch_room(GtkWindow *window);

/* Calls `handler(widget)` whenever the classes of its window may have changed. */
void moats_follow_room(gpointer widget, GCallback handler);
gboolean moats_room_is(gpointer widget, const char *class);
