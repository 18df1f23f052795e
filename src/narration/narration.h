/* What a lecturer would say at each step. */
#pragma once

#include "engine/reasons.h"
#include "narration/best-known.h"

/* Returns plain text, such as "Growth · iteration 14 of 26". */
char *moats_narrate_title(const MoatsRun *run, guint step);

/* Returns rich text on what the step did and why. The last step adds `best`. Takes O(vertices). */
char *moats_narrate(const MoatsRun *run, guint step, const MoatsBestKnown *best);

/* A step is told in up to three substeps, so that its outcome is not told before it is seen. */
typedef enum {
  MOATS_SUBSTEP_RAISE,
  MOATS_SUBSTEP_TIE,
  MOATS_SUBSTEP_OUTCOME
} MoatsSubstep;

MoatsSubstep moats_substep_of(const MoatsMoment *moment);

/* The text is the same throughout a substep. */
char *moats_narrate_moment(const MoatsMoment *moment, const MoatsBestKnown *best);

/* Appends the sentence on why reverse delete keeps or deletes an arc. */
void moats_say_verdict(MoatsNarrator *narrator, const MoatsVerdict *verdict);
