/* The words under the picture: a question or a tie with its answers, the tour's caption, or in a
 * presentation the narration. It hides when it has nothing to say for the whole run. */
#pragma once

#include "app/lesson.h"

#define MOATS_TYPE_CAPTION_BAR (moats_caption_bar_get_type())
G_DECLARE_FINAL_TYPE(MoatsCaptionBar, moats_caption_bar, MOATS, CAPTION_BAR, GtkBox)

/* Call once, before it is shown. */
void moats_caption_bar_follow(MoatsCaptionBar *self, MoatsPlayer *player, MoatsLesson *lesson);
void moats_caption_bar_set_presenting(MoatsCaptionBar *self, gboolean presenting);

/* Hides it, for a view that has words of its own. */
void moats_caption_bar_set_silent(MoatsCaptionBar *self, gboolean silent);
