/* The dual chart plots both algorithms' lower bounds over the iterations, against the cost of the
 * tree. A dual that overpays arcs is a thin line, with an arrow down to the bound that it gives. */
#pragma once

#include "engine/moment.h"
#include "paint/scene.h"

typedef enum {
  MOATS_CHART_ONE,    /* the other run is a grey line behind */
  MOATS_CHART_BOTH,   /* the other run moves too */
  MOATS_CHART_SO_FAR, /* only the dual, and nothing that is yet to come */
} MoatsChartMode;

/* `other` is the other algorithm's run on the same instance. Takes O(width). */
void moats_draw_dual_chart(MoatsScene *scene, MoatsBox box, double unit, const MoatsMoment *moment,
                           const MoatsRun *other, MoatsChartMode mode);

/* Returns a title that says what the run's dual proves. */
const char *moats_dual_chart_title(const MoatsRun *run, MoatsChartMode mode);

MoatsColour moats_algorithm_colour(const MoatsTheme *theme, MoatsAlgorithm algorithm);
