/* Words for what is only drawn. They become a widget's accessible description, which a screen
 * reader speaks when the widget takes the focus, and again whenever they change while it has it. */
#pragma once

#include <gtk/gtk.h>

#include "scene/scene.h"

/* `text` is rich. */
void moats_speak(gpointer widget, const char *text);

/* The texts of a scene, in the order in which they are drawn. */
void moats_speak_scene(gpointer widget, const MoatsScene *scene);
