/* The window's commands are the actions "win.*". Buttons, menus and keys name them in the
 * templates. */
#pragma once

#include "app/common/action.h"
#include "app/document/files.h"
#include "app/widgets/follower.h"
#include "app/window/view-switcher.h"

/* These are what the actions work on. The window owns them all. */
typedef struct {
  GtkWindow *window;
  MoatsSession *session;
  MoatsViewSwitcher *switcher;
  MoatsFiles *files; /* NULL once the window has closed */
  MoatsFollower *follower;
} MoatsActionContext;

void moats_add_playback_actions(MoatsActionContext *context);
void moats_add_lecture_actions(MoatsActionContext *context);
void moats_add_file_actions(MoatsActionContext *context);

/* These decide which of the actions are enabled, and what their states are. The second is for
 * those that depend on the position, and is cheap enough for every frame. */
void moats_update_action_states(const MoatsActionContext *context);
void moats_update_action_states_at_position(const MoatsActionContext *context);
