/* The algorithm's tree against the LP and the optimum. `bound` is NULL before any search. */
#pragma once

#include "bound/bound.h"
#include "scene/picture/picture.h"

typedef enum {
  MOATS_OVERLAY_OPTIMUM,
  MOATS_OVERLAY_FRACTIONAL,
} MoatsOverlay;

#define MOATS_BOUND_SCALE_HEIGHT 110.0 /* in units */
#define MOATS_BOUND_SCALE_LEAST_WIDTH 280.0

/* Lower bound ≤ LP ≤ optimum ≤ cost on one scale, with the integrality gap. It suits any width from
 * the least. */
void moats_draw_bound_scale(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                            const MoatsBound *bound);

/* The whole picture: the run's tree, with the other solution laid over it. */
void moats_draw_bound_picture(MoatsScene *scene, MoatsPicture *picture, const MoatsRun *run,
                              const MoatsBound *bound, MoatsOverlay overlay);

/* A strip as high as the footer. */
void moats_draw_bound_legend(MoatsScene *scene, MoatsBox box, double unit, const MoatsRun *run,
                             const MoatsBound *bound, MoatsOverlay overlay);

/* Rich text: a sentence or two. */
char *moats_narrate_bound(const MoatsRun *run, const MoatsBound *bound, MoatsOverlay overlay);
