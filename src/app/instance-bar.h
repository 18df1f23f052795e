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

/* Shown only in a cramped window, whose header has no room for it. */
void moats_instance_bar_set_file_name(MoatsInstanceBar *self, const char *name);

/* Shows the bad example with a larger or smaller k. */
void moats_instance_bar_change_k(MoatsInstanceBar *self, int change);

/* Applies a k or ε that has been typed. One that is not valid is refused, and gives FALSE. */
gboolean moats_instance_bar_finish_typing(MoatsInstanceBar *self);
