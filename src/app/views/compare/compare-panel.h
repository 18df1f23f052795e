/* Beside the comparison: where the runs part, both lower bounds, and for the bad example how cost
 * over lower bound goes with k. */
#pragma once

#include <adwaita.h>

#include "app/state/session.h"

#define MOATS_TYPE_COMPARE_PANEL (moats_compare_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsComparePanel, moats_compare_panel, MOATS, COMPARE_PANEL, AdwBin)
