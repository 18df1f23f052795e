/* What stands beside the canvas: narration, the buckets being paid, pseudocode and the dual. The
 * inspector takes the place of the last three while something is pinned.
 *
 * Emits "pointed" (const MoatsSubject *) as the pointer crosses the list. */
#pragma once

#include <adwaita.h>

#include "app/pin.h"

#define MOATS_TYPE_SIDEBAR (moats_sidebar_get_type())
G_DECLARE_FINAL_TYPE(MoatsSidebar, moats_sidebar, MOATS, SIDEBAR, AdwBin)

/* Call once, before it is shown. */
void moats_sidebar_follow(MoatsSidebar *self, MoatsPlayer *player, MoatsLesson *lesson,
                          MoatsPin *pin);
