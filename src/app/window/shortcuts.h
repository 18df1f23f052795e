/* The list of keys. */
#pragma once

#include <gtk/gtk.h>

/* `first_page` is the id of a submenu in ui/window/shortcuts.ui. */
void moats_show_shortcuts(GtkWindow *window, const char *first_page);
