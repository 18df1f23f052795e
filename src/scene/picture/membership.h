/* Which moats hold a vertex at a moment, and how far each has spread over it. */
#pragma once

#include "engine/moment.h"
#include "paint/theme.h"
#include "playback/drawable-run.h"

/* A transition is the change that a purchase makes to the moats, and how far it has come. */
typedef struct {
  const MoatsRun *run;
  guint before, after; /* whole steps; equal unless a purchase is under way */
  double progress;
  guint first_join, n_joins; /* made by this purchase */
} MoatsTransition;

MoatsTransition moats_transition_at(const MoatsMoment *moment);

/* A membership is one vertex in one moat. */
typedef struct {
  guint moat;
  gboolean held_before, held_after;
  double arrival; /* 0 until the moat comes near, 1 once it has settled */
  double depth;   /* among the moats at this vertex: 0 for the outermost, under 1 for all */
  double n_sharing;
} MoatsMembership;

/* Replaces the contents of `memberships`, lowest moat first. */
void moats_transition_get_memberships(const MoatsTransition *self, guint vertex,
                                      GArray *memberships);

/* Returns 0 for a member in the rim, 1 for one in the core, and between while it changes. */
double moats_transition_coreness(const MoatsTransition *self, guint member);

/* A moat that merges takes the hue of the other moat, and one that is killed fades. */
MoatsColour moats_transition_colour(const MoatsTransition *self, const MoatsDrawableRun *drawable,
                                    const MoatsTheme *theme, guint moat);
