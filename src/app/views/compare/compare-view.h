/* The Compare view shows both algorithms side by side, with one timeline and one camera. */
#pragma once

#include "app/views/view.h"

#define MOATS_TYPE_COMPARE_VIEW (moats_compare_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsCompareView, moats_compare_view, MOATS, COMPARE_VIEW, GtkBox)
