/* Beside the editor: its tools, the properties of the selection, and the diagnosis.
 *
 * Signals: "edited" when typing in it is over, "refused" (const char *message) when it
 * cannot stand, and "pointed" (const GArray *marks, or NULL) for a finding. */
#pragma once

#include <adwaita.h>

#include "app/editor.h"
#include "app/player.h"

#define MOATS_TYPE_EDIT_PANEL (moats_edit_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsEditPanel, moats_edit_panel, MOATS, EDIT_PANEL, AdwBin)

/* Call once, before it is shown. */
void moats_edit_panel_follow(MoatsEditPanel *self, MoatsDocument *document, MoatsPlayer *player,
                             MoatsEditor *editor);

void moats_edit_panel_set_drawing(MoatsEditPanel *self, gboolean drawing);

/* Puts out the finding that is lit. */
void moats_edit_panel_stop_pointing(MoatsEditPanel *self);

/* Puts the focus on the selection's name or cost. `typed` starts a new cost, unless it is NULL. */
void moats_edit_panel_start_typing(MoatsEditPanel *self, const char *typed);

/* Ends the edit that is being typed, if any. One that is not valid is taken back, and gives FALSE.
 */
gboolean moats_edit_panel_finish_typing(MoatsEditPanel *self);
