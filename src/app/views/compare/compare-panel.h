/* The Compare view's panel, which shows where the runs differ, both lower bounds, and for the bad
 * example how cost over lower bound grows with k. */
#pragma once

#include "app/state/session.h"
#include "app/widgets/helpers.h"

#define MOATS_TYPE_COMPARE_PANEL (moats_compare_panel_get_type())
G_DECLARE_FINAL_TYPE(MoatsComparePanel, moats_compare_panel, MOATS, COMPARE_PANEL, AdwBin)
