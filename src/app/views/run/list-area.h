/* One of the lists of the Run view's panel. It scrolls, keeps the step's row in sight, and takes
 * the pointer and the keyboard. */
#pragma once

#include "app/state/session.h"
#include "scene/panels/run-list.h"

#define MOATS_TYPE_LIST_AREA (moats_list_area_get_type())
G_DECLARE_FINAL_TYPE(MoatsListArea, moats_list_area, MOATS, LIST_AREA, GtkBox)

GtkWidget *moats_list_area_new(MoatsSession *session, MoatsListKind kind);
