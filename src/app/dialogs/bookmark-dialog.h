/* Asks for the caption of a bookmark at the player's position, and puts it in the tour. */
#pragma once

#include "app/state/session.h"

void moats_show_bookmark_dialog(GtkWindow *window, MoatsSession *session);
