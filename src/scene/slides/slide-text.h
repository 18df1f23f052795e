/* Chooses and draws the words on a slide of a run. */
#pragma once

#include "engine/moment.h"
#include "narration/best-known.h"
#include "paint/scene.h"

/* Returns the caption of the nearest bookmark in the same substep of the step, so that a caption
 * stays up in a film. It is borrowed, and NULL if there is none. */
const char *moats_find_tour_caption(const MoatsRun *run, double position);

/* Draws the step's title over a user's caption or, without one, over the narration. `size` is that
 * of the caption's font, which shrinks until the text fits. */
void moats_draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                           const MoatsBestKnown *best, const char *caption);

/* Draws the algorithm's name on the left and a summary, shrunk to fit, on the right. */
void moats_draw_run_heading(MoatsScene *scene, MoatsBox box, double size, const MoatsRun *run,
                            const char *summary);
