/* The column beside the picture on a slide of a run: the words, a card, the balance and the name.
 */
#pragma once

#include "scene/panels/close-up.h"

/* `words` is rich text, and the close-up is of the same run. */
void moats_draw_run_column(MoatsScene *scene, MoatsBox box, const MoatsDrawableRun *drawable,
                           MoatsCloseUp *close_up, const MoatsPictureOptions *options,
                           const char *words);
