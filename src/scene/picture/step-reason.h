/* Lights why a step went as it did: the cycle or path behind a purchase, or the route or the
 * terminals behind a verdict. A reason costs a search, so the last two are kept. */
#pragma once

#include "engine/moment.h"
#include "playback/highlight.h"

typedef struct MoatsStepReasons MoatsStepReasons;

MoatsStepReasons *moats_step_reasons_new(void);
void moats_step_reasons_free(MoatsStepReasons *self);

/* Adds the moment's reason unless it is `withheld`, and the previous one while that fades. All
 * moments must be of one run. */
void moats_step_reasons_light(MoatsStepReasons *self, const MoatsMoment *moment, gboolean withheld,
                              const MoatsTheme *theme, GArray *highlights);
