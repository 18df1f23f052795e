/* The bar under the picture, which shows a question or a tie with its answers, the tour's caption,
 * or in a presentation the narration. It hides if it has nothing to say during the whole run, and
 * while its property "silent" is set. */
#pragma once

#include "app/state/session.h"

#define MOATS_TYPE_CAPTION_BAR (moats_caption_bar_get_type())
G_DECLARE_FINAL_TYPE(MoatsCaptionBar, moats_caption_bar, MOATS, CAPTION_BAR, GtkBox)
