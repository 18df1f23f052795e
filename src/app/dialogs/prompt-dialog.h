/* Shows a prompt as a dialog or a file chooser, and passes the answer back. */
#pragma once

#include <gtk/gtk.h>

#include "app/document/messenger.h"

void moats_show_prompt(GtkWindow *window, MoatsPrompt *prompt);
