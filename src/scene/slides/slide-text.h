/* The words on a slide. */
#pragma once

#include "engine/moment.h"
#include "narration/best-known.h"
#include "paint/scene.h"

/* The caption of the bookmark at a moment, or else of one in the same beat of the step,
 * so that it stays up in a film. Borrowed; NULL if there is none, or it is empty. */
const char *moats_find_tour_caption(const MoatsRun *run, double position);

/* The step's title over a caption that a user wrote or, with NULL, over the narration. `size` is
 * that of the caption's font, which shrinks until the text fits. */
void moats_draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                           const MoatsBestKnown *best, const char *caption);

/* One line: the algorithm on the left and a tally on the right, which shrinks until it fits. */
void moats_draw_run_heading(MoatsScene *scene, MoatsBox box, double size, const MoatsRun *run,
                            const char *tally);
