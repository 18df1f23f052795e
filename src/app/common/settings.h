#pragma once

#include <gio/gio.h>

/* The program's settings, wherever it is installed, and also if it is not. NULL if their schema is
 * nowhere to be found. */
GSettings *moats_settings_new(void);

/* Call before anything uses settings. Without a session bus dconf cannot write, so a file serves.
 */
void moats_settings_choose_backend(void);
