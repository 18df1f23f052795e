/* The window that lists the keys. */
#pragma once

#include <gtk/gtk.h>

/* Opens the window at a section. It is built on first use, since that would slow the launch. */
void moats_show_shortcuts(GtkApplicationWindow *window, const char *section);
