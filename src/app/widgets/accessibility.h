/* Support for screen readers. What is only drawn gets an accessible description, which is spoken
 * when the widget takes the focus, and again whenever it changes while the widget has it. */
#pragma once

#include <gtk/gtk.h>

#include "paint/scene.h"

/* Sets the description from rich text. */
void moats_describe(gpointer widget, const char *text);

/* Sets the description to the texts of a scene, line by line. */
void moats_describe_scene(gpointer widget, const MoatsScene *scene);

/* GTK 4.8 names a button "_Open Open" if it has a mnemonic. This fixes that in every window from
 * now on, and names the controls of the toolkit's own windows. */
void moats_fix_accessible_names(void);
