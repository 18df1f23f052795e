/* The best that is known about an instance's optimum, from both runs and from a search. */
#pragma once

#include "bound/bound.h"
#include "narration/phrases.h"
#include "playback/runs.h"

/* This borrows from the runs and the bound. Zeroed, it knows nothing. */
typedef struct {
  const MoatsNumber *lower_bound;         /* the highest */
  const MoatsNumber *cost;                /* of the cheapest tree */
  const char *bound_source, *tree_source; /* such as "the standard algorithm" */
} MoatsBestKnown;

/* `bound` may be NULL. */
MoatsBestKnown moats_best_known(const MoatsRuns *runs, const MoatsBound *bound);

/* Returns whether the best lower bound gives the run's tree a better ratio than its own does. */
gboolean moats_best_known_improves(const MoatsBestKnown *self, const MoatsRun *run);

/* Says what the best bound and tree add to the result of the narrator's run, if anything. */
void moats_say_best_known(MoatsNarrator *narrator, const MoatsBestKnown *self);
