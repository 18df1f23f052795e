/* The Edit view joins an editor, the area that it is drawn in, its panel and the actions "edit.*",
 * whose keys are in ui/views/edit/edit-area.ui. */
#pragma once

#include "app/views/view.h"

#define MOATS_TYPE_EDIT_VIEW (moats_edit_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditView, moats_edit_view, MOATS, EDIT_VIEW, AdwBin)

GActionGroup *moats_edit_view_get_actions(MoatsEditView *self);
