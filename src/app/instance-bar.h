/* The strip above the picture: what the instance is, whether the theorem covers it, and the bad
 * example's k and ε.
 *
 * Signals: "edited" when typing in it is over, and "refused" (const char *message). */
#pragma once

#include "app/document.h"
#include "app/player.h"

#define MOATS_TYPE_INSTANCE_BAR (moats_instance_bar_get_type())
G_DECLARE_FINAL_TYPE(MoatsInstanceBar, moats_instance_bar, MOATS, INSTANCE_BAR, GtkBox)

/* Call once, before it is shown. */
void moats_instance_bar_follow(MoatsInstanceBar *self, MoatsDocument *document,
                               MoatsPlayer *player);

/* Shows the bad example with a larger or smaller k. */
void moats_instance_bar_change_k(MoatsInstanceBar *self, int change);
