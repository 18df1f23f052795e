/* The main view: the canvas over its legend. */
#pragma once

#include "app/canvas.h"
#include "app/pin.h"

#define MOATS_TYPE_RUN_VIEW (moats_run_view_get_type())
G_DECLARE_FINAL_TYPE(MoatsRunView, moats_run_view, MOATS, RUN_VIEW, GtkBox)

/* Call once, before it is shown. */
void moats_run_view_follow(MoatsRunView *self, MoatsPlayer *player, MoatsLesson *lesson,
                           MoatsPin *pin);

void moats_run_view_open_finder(MoatsRunView *self);

MoatsCanvas *moats_run_view_get_canvas(MoatsRunView *self);
