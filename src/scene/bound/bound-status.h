/* Where one run stands against what a search has found. The search may have started from the other
 * algorithm's run, so the run can know better than an unfinished search does. */
#pragma once

#include "scene/bound/bound-picture.h"

/* Borrows from both. */
typedef struct {
  gboolean lp_known, optimum_known;
  gboolean beaten;         /* the search has a cheaper tree than the run's */
  const MoatsNumber *best; /* the cost of the cheaper of the two */
  double lp;               /* until it is known, a bound on it from below */
  double least;            /* no tree is cheaper */
  int digits;              /* enough to tell apart the values that differ */
} MoatsBoundStatus;

/* `bound` may be NULL. */
MoatsBoundStatus moats_bound_status_of(const MoatsRun *run, const MoatsBound *bound);

/* Whether floating point cannot tell them apart. */
gboolean moats_values_coincide(double a, double b);

/* Rich text for a quotient of at least 1, with enough digits to show that it is more. */
char *moats_text_of_quotient(double quotient);

/* Rich text of `digits` digits, marked with "≈" where they are rounded. */
char *moats_text_of_double(double value, int digits);
char *moats_text_of_rational(const MoatsRational *value, int digits);

/* The arcs of which the LP takes some but not all. */
guint moats_count_fractional_arcs(const MoatsBound *bound);

static inline gboolean
moats_overlay_exists(const MoatsBound *bound, MoatsOverlay overlay)
{
  return bound != NULL && (overlay == MOATS_OVERLAY_OPTIMUM || bound->lp_solved);
}

/* By arc, how much of it the overlay takes. Free with g_free(). */
double *moats_overlay_list_shares(const MoatsRun *run, const MoatsBound *bound,
                                  MoatsOverlay overlay);

/* Whether the run's tree joins the arc's ends the other way round. The two arcs lie on one another,
 * so an overlay draws such an arc in colours of its own. */
gboolean moats_run_has_opposite(const MoatsRun *run, guint arc);
MoatsColour moats_opposite_colour(const MoatsTheme *theme);
MoatsColour moats_opposite_band_colour(const MoatsTheme *theme);

/* For lines and text. */
MoatsColour moats_overlay_colour(const MoatsTheme *theme, MoatsOverlay overlay);
MoatsColour moats_overlay_band_colour(const MoatsTheme *theme, MoatsOverlay overlay);
