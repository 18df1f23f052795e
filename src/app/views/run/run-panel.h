/* The Run view's panel: the narration, the close-up, a choice of pages, and the balance. The
 * inspector replaces the last two while there is an inspected item. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/helpers.h"

#define MOATS_TYPE_RUN_PANEL (moats_run_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsRunPanel, moats_run_panel, MOATS, RUN_PANEL, AdwBin)
