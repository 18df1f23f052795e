/* An overlay is laid over the run's tree: the best tree of a search, or the solution of the LP.
 * Throughout this folder, `bound` is NULL before any search. */
#pragma once

#include "bound/bound.h"
#include "paint/scene.h"

typedef enum {
  MOATS_OVERLAY_OPTIMUM,
  MOATS_OVERLAY_FRACTIONAL,
} MoatsOverlay;

static inline gboolean
moats_overlay_exists(const MoatsBound *bound, MoatsOverlay overlay)
{
  return bound != NULL && (overlay == MOATS_OVERLAY_OPTIMUM || bound->lp_solved);
}

/* Returns, by arc, how much of it the overlay takes. Free with g_free(). */
double *moats_overlay_list_shares(const MoatsRun *run, const MoatsBound *bound,
                                  MoatsOverlay overlay);

guint moats_count_fractional_arcs(const MoatsBound *bound);

/* Returns whether the run's tree joins the arc's ends the other way round. The two arcs lie on one
 * another, so an overlay draws such an arc in colours of its own. */
gboolean moats_run_has_opposite(const MoatsRun *run, guint arc);

typedef struct {
  MoatsColour line, band; /* `line` is for text too */
} MoatsOverlayColours;

MoatsOverlayColours moats_overlay_colours(const MoatsTheme *theme, MoatsOverlay overlay,
                                          gboolean opposite);
