/* Linked into a program, this ends it as soon as its first complete frame is on the screen. */
#pragma once

#include <adwaita.h>

/* The program says what complete means. */
gboolean window_is_complete(GtkWindow *window);
