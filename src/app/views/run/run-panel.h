/* What stands beside the canvas: narration, the buckets being paid, pseudocode and the dual. The
 * inspector takes the place of the last three while something is pinned.
 *
 * Emits "pointed" (const MoatsSubject *) as the pointer crosses the list. */
#pragma once

#include <adwaita.h>

#include "app/state/session.h"

#define MOATS_TYPE_RUN_PANEL (moats_run_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsRunPanel, moats_run_panel, MOATS, RUN_PANEL, AdwBin)
