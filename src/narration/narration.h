/* What a lecturer would say at each step. */
#pragma once

#include "engine/reasons.h"
#include "narration/best-known.h"

/* Plain text, such as "Growth · iteration 14 of 26". */
char *moats_narrate_title(const MoatsRun *run, guint step);

/* Rich text: what the step did, and why. At the tree it adds the best that is known. O(vertices).
 */
char *moats_narrate(const MoatsRun *run, guint step, const MoatsBestKnown *best);

/* A step is told in up to three beats, so that its outcome is not told before it is seen. */
typedef enum {
  MOATS_BEAT_RAISE,
  MOATS_BEAT_TIE,
  MOATS_BEAT_OUTCOME
} MoatsBeat;

MoatsBeat moats_beat_of(const MoatsMoment *moment);

/* The narration of a moment, which is the same for all of a beat. */
char *moats_narrate_moment(const MoatsMoment *moment, const MoatsBestKnown *best);

/* Appends the sentence on why reverse delete keeps or deletes an arc. */
void moats_say_verdict(MoatsNarrator *narrator, const MoatsVerdict *verdict);
