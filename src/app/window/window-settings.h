/* What the window remembers from one launch to the next: its size, and the recent files. */
#pragma once

#include "app/window/actions.h"

typedef struct MoatsWindowSettings MoatsWindowSettings;

/* Restores the window's size, fills the menu and adds the action "forget-recent". Returns NULL if
 * there are no settings. */
MoatsWindowSettings *moats_window_settings_new(const MoatsActionContext *context,
                                               GMenu *recent_menu);
void moats_window_settings_free(MoatsWindowSettings *self);
