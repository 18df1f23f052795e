/* The Edit view's panel, with its tools, the properties of the selection, and the diagnosis. It
 * emits "edited" when the focus should go back to the picture. */
#pragma once

#include "app/views/edit/diagnosis-list.h"
#include "app/widgets/helpers.h"

#define MOATS_TYPE_EDIT_PANEL (moats_edit_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditPanel, moats_edit_panel, MOATS, EDIT_PANEL, AdwBin)

void moats_edit_panel_set_drawing(MoatsEditPanel *self, gboolean drawing);

MoatsDiagnosisList *moats_edit_panel_get_diagnosis(MoatsEditPanel *self);

/* Puts the focus on the selection's name or cost. `typed` starts a new cost, unless it is NULL. */
void moats_edit_panel_start_typing(MoatsEditPanel *self, const char *typed);
