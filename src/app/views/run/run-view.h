/* The Run view shows the picture of one algorithm's run, over its legend. */
#pragma once

#include "app/views/view.h"

#define MOATS_TYPE_RUN_VIEW (moats_run_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsRunView, moats_run_view, MOATS, RUN_VIEW, GtkBox)
