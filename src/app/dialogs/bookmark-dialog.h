/* The dialog that adds, changes or removes the tour's bookmark at the player's position. */
#pragma once

#include "app/state/session.h"

void moats_show_bookmark_dialog(GtkWindow *window, MoatsSession *session);
