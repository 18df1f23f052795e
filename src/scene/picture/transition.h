/* A transition is the change that a purchase makes to the moats, and how far it has come. */
#pragma once

#include "engine/moment.h"

typedef struct {
  const MoatsRun *run;
  guint before, after; /* whole steps; equal unless a purchase is under way */
  double progress;
  guint first_join, n_joins; /* made by this purchase */
} MoatsTransition;

MoatsTransition moats_transition_at(const MoatsMoment *moment);

/* Returns 0 until the moat comes near the vertex of a join, and 1 once it has settled there. */
double moats_transition_arrival(const MoatsTransition *self, guint join);

/* Returns 0 for a member in the rim, 1 for one in the core, and between while it changes. */
double moats_transition_coreness(const MoatsTransition *self, guint member);
