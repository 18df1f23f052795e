/* The proof's counts against their bounds: now, and over the whole run. */
#pragma once

#include "scene/proof/book.h"
#include "scene/scene.h"

#define MOATS_GAUGES_HEIGHT 164.0 /* in units */

/* Four gauges, of which those that the sheet is about are strongest. */
void moats_draw_gauges(MoatsScene *scene, MoatsBox box, double unit, const MoatsProofBook *book,
                       MoatsSheet sheet);

/* The same as plain text. */
char *moats_describe_gauges(const MoatsProofBook *book, MoatsSheet sheet);

/* Pairs per moat in each iteration, with α. O(iterations). */
void moats_draw_pair_chart(MoatsScene *scene, MoatsBox box, double unit,
                           const MoatsProofBook *book);

/* The iteration that the chart has at x. */
guint moats_pair_chart_pick(MoatsBox box, double unit, const MoatsProofBook *book, double x);
