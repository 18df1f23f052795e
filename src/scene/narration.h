/* What a lecturer would say at each step, from the run alone. */
#pragma once

#include "engine/moment.h"

/* Plain text, such as "Growth · iteration 14 of 26". */
char *moats_narrate_title(const MoatsRun *run, guint step);

/* Rich text: what the step did, and why. O(vertices). */
char *moats_narrate(const MoatsRun *run, guint step);

/* A step is told in up to three beats, so that its outcome is not told before it is seen. */
typedef enum {
  MOATS_BEAT_RAISE,
  MOATS_BEAT_TIE,
  MOATS_BEAT_OUTCOME
} MoatsBeat;

MoatsBeat moats_beat_of(const MoatsMoment *moment);

/* The narration of a moment, which is the same for all of a beat. */
char *moats_narrate_moment(const MoatsMoment *moment);

/* Rich text: the dual so far, and at the tree its cost, the lower bound and their ratio. */
char *moats_narrate_tally(const MoatsMoment *moment);
