/* The application: its own actions, and the opening of a window for each launch or file. */
#pragma once

#include <adwaita.h>

GtkApplication *moats_application_new(void);

/* Shows a window, with `path` in it unless that is NULL, and returns when the last window has
 * closed. Returns FALSE if there is no display. */
gboolean moats_application_run(char *program, const char *path, int *status);
