/* The words on a slide of a run: its title, and a caption of the tour or else the narration. */
#pragma once

#include "narration/best-known.h"
#include "paint/scene.h"

/* Returns NULL if the tour has no caption for this position. The nearest bookmark in the same
 * substep counts, so that its caption stays up in a film. */
const char *moats_find_tour_caption(const MoatsRun *run, double position);

/* Returns rich text: a user's caption or, if that is NULL, the narration. */
char *moats_choose_step_words(const MoatsMoment *moment, const MoatsBestKnown *best,
                              const char *caption);

/* Draws the step's title over rich text. */
void moats_draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                           const char *text);

/* Returns the algorithm's name as a heading, in rich text. */
char *moats_text_of_algorithm(MoatsAlgorithm algorithm);

/* Returns how long an audience needs to read rich text. */
double moats_reading_seconds(const char *text);
