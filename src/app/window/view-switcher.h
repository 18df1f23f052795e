/* The row of buttons that chooses a view. It builds each view when it is first chosen, and carries
 * the camera from one view to the next.
 *
 * Its construct properties are "session", and the two GtkStacks "views" and "panels". The property
 * "view" names the current view, and "replaces-caption" is that view's trait. */
#pragma once

#include "app/views/view.h"

#define MOATS_TYPE_VIEW_SWITCHER (moats_view_switcher_get_type())
G_DECLARE_FINAL_TYPE(MoatsViewSwitcher, moats_view_switcher, MOATS, VIEW_SWITCHER, GtkBox)

void moats_view_switcher_show(MoatsViewSwitcher *self, const char *name);

/* These four concern the current view. */
MoatsView *moats_view_switcher_get_view(MoatsViewSwitcher *self);
const MoatsViewInterface *moats_view_switcher_get_traits(MoatsViewSwitcher *self);
MoatsCanvas *moats_view_switcher_get_canvas(MoatsViewSwitcher *self);
void moats_view_switcher_focus_canvas(MoatsViewSwitcher *self);

/* Adds the keys Ctrl+1, Ctrl+2, … to a window's shortcuts. */
void moats_add_view_shortcuts(GtkShortcutController *controller);
