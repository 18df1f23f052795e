/* The dialogs and file choosers that show a messenger's prompts and pass the answers back. */
#pragma once

#include <gtk/gtk.h>

#include "app/document/messenger.h"

void moats_show_prompt(GtkWindow *window, MoatsPrompt *prompt);
