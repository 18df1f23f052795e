/* Words for what is only drawn. They become a widget's accessible description, which a screen
 * reader speaks when the widget takes the focus, and again whenever they change while it has it. */
#pragma once

#include <gtk/gtk.h>

#include "paint/scene.h"

/* `text` is rich. */
void moats_describe(gpointer widget, const char *text);

/* The texts of a scene, line by line. */
void moats_describe_scene(gpointer widget, const MoatsScene *scene);

/* GTK 4.8 names a button "_Open Open" if it has a mnemonic. This mends that in every window from
 * now on, and names the controls of the windows that come ready-made. */
void moats_fix_accessible_names(void);
