/* The window that lists the keys. */
#pragma once

#include <gtk/gtk.h>

/* Builds it on first use, since that would slow the launch, and opens it at the given section. */
void moats_show_shortcuts(GtkApplicationWindow *window, const char *section);
