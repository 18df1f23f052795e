/* The dual in a moment's numbers, as rich text: sets, their y, and the constraints of the LPs. */
#pragma once

#include "engine/preview.h"
#include "narration/phrases.h"

/* "{a, v}", or for a large set "{a, …, b, c}" */
const char *moats_phrase_set(MoatsNarrator *self, const MoatsDualSet *set);

/* "0.6" */
const char *moats_phrase_y(MoatsNarrator *self, const MoatsMoment *moment, const MoatsDualSet *set);

/* "y = 0.6 ↗" */
char *moats_describe_y(const MoatsMoment *moment, const MoatsDualSet *set);

/* Returns a text about as wide as the widest that the last gives during the moment's step. */
char *moats_describe_widest_y(const MoatsMoment *moment, const MoatsDualSet *set);

/* "2 + 2 of 4": the y of each set that the arc enters, and its cost. */
char *moats_describe_load(const MoatsMoment *moment, guint arc);

/* "∑ y_S = 1 + 0.6 = 1.6 ≤ 2·c(e)": the arc's constraint in the dual that the run keeps to. */
char *moats_describe_dual_constraint(const MoatsMoment *moment, guint arc);

/* "x(a → b) + x(c → b) ≥ 1": the set's constraint in the primal. */
char *moats_describe_primal_constraint(const MoatsRun *run, const MoatsDualSet *set);

/* "moat of a, now", "moat of b, ended" or "b earlier, a now": who has paid a bucket. `payments` are
 * its arc's. */
char *moats_describe_payers(const MoatsMoment *moment, const GArray *payments, guint bucket);

/* Says what would become of the moats, and which role that gives the arc. */
char *moats_narrate_preview(const MoatsRun *run, const MoatsPreview *preview);
