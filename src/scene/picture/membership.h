/* Which moats hold a vertex at a moment, and how far each has flowed over it. */
#pragma once

#include "engine/moment.h"
#include "paint/theme.h"
#include "playback/drawable-run.h"

/* What a purchase does to the moats; the same for every vertex. */
typedef struct {
  const MoatsRun *run;
  guint before, after; /* whole steps; equal unless a purchase is under way */
  double progress;
  guint first_join, n_joins; /* made by this purchase */
} MoatsTransition;

MoatsTransition moats_transition_at(const MoatsMoment *moment);

/* A vertex in one moat. */
typedef struct {
  guint moat;
  gboolean held_before, held_after;
  double arrival; /* 0 until the flow comes near, 1 once it has settled */
  double depth;   /* among the moats at this vertex: 0 for the outermost, under 1 for all */
  double n_sharing;
} MoatsMembership;

/* Replaces the contents of `memberships`, lowest moat first. */
void moats_transition_get_memberships(const MoatsTransition *self, guint vertex,
                                      GArray *memberships);

/* NULL if the moat is not among them. */
const MoatsMembership *moats_find_membership(const GArray *memberships, guint moat);

/* For a member: 0 in the Steiner rim, 1 in the core. */
double moats_transition_coreness(const MoatsTransition *self, guint member);

/* A moat that merges takes the hue of its heir, and one that is killed fades. */
MoatsColour moats_transition_colour(const MoatsTransition *self, const MoatsDrawableRun *drawable,
                                    const MoatsTheme *theme, guint moat);
