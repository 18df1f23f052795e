/* Beside the editor: its tools, the properties of the selection, and the diagnosis.
 *
 * Its construct properties are "session" and "editor". It emits "edited" when typing in it is
 * over, and "pointed" (const GArray *highlights, or NULL) for a finding. */
#pragma once

#include <adwaita.h>

#include "app/state/editor.h"
#include "app/state/session.h"

#define MOATS_TYPE_EDIT_PANEL (moats_edit_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditPanel, moats_edit_panel, MOATS, EDIT_PANEL, AdwBin)

void moats_edit_panel_set_drawing(MoatsEditPanel *self, gboolean drawing);

/* Puts out the finding that is lit. */
void moats_edit_panel_stop_pointing(MoatsEditPanel *self);

/* Puts the focus on the selection's name or cost. `typed` starts a new cost, unless it is NULL. */
void moats_edit_panel_start_typing(MoatsEditPanel *self, const char *typed);
