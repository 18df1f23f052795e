/* Presenting: the window fills the screen with the picture and its caption. This adds the actions
 * "present", "stop-presenting" and "blank". Other widgets watch the session's properties. */
#pragma once

#include "app/window/actions.h"

typedef struct MoatsPresentation MoatsPresentation;

/* The controls slide in when the pointer moves. */
MoatsPresentation *moats_presentation_new(const MoatsActionContext *context, GtkRevealer *controls);
void moats_presentation_free(MoatsPresentation *self);
