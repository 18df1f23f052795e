/* The card that shows the inspected item's report. It is hidden while there is none. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_INSPECTOR (moats_inspector_get_type())
G_DECLARE_FINAL_TYPE(MoatsInspector, moats_inspector, MOATS, INSPECTOR, GtkBox)
