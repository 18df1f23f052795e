/* What the window remembers from one launch to the next: its size, and the recent files. */
#pragma once

#include "app/window/actions.h"

/* Call this before any use of settings. Without a session bus dconf fails, so a file is used. */
void moats_settings_choose_backend(void);

typedef struct MoatsWindowSettings MoatsWindowSettings;

/* Restores the window's size, fills the menu and adds the action "forget-recent". Returns NULL if
 * there are no settings. */
MoatsWindowSettings *moats_window_settings_new(const MoatsActionContext *context,
                                               GMenu *recent_menu);
void moats_window_settings_free(MoatsWindowSettings *self);
