#pragma once

#include <adwaita.h>

#define MOATS_TYPE_APPLICATION (moats_application_get_type())
G_DECLARE_FINAL_TYPE(MoatsApplication, moats_application, MOATS, APPLICATION, AdwApplication)

MoatsApplication *moats_application_new(void);

/* Shows a window, with `path` in it unless that is NULL, and returns when the last window has
 * closed. FALSE if there is no display. */
gboolean moats_application_run(char *program, const char *path, int *status);
