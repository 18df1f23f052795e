/* The Run view's panel, with the narration, the buckets being paid, the pseudocode and the dual.
 * The inspector replaces the last three while there is an inspected item. The panel emits "pointed"
 * (const MoatsSubject *) as the pointer crosses the list of buckets. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/helpers.h"

#define MOATS_TYPE_RUN_PANEL (moats_run_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsRunPanel, moats_run_panel, MOATS, RUN_PANEL, AdwBin)
