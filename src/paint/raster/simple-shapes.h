/* Paints discs, boxes and straight lines. They need no outline, since a pixel's coverage follows
 * from its distance. Lengths are in pixels. */
#pragma once

#include "paint/raster/pixels.h"

void moats_fill_disc(const MoatsPixels *pixels, MoatsPoint centre, double radius,
                     MoatsPackedColour colour);
void moats_fill_box(const MoatsPixels *pixels, MoatsBox box, double radius,
                    MoatsPackedColour colour);
void moats_stroke_segment(const MoatsPixels *pixels, MoatsPoint from, MoatsPoint to, double width,
                          gboolean round_ends, MoatsPackedColour colour);
/* Paints a line under a pixel wide, enlarged by `scale`, by Wu's method, which is faster for short
 * lines. Returns FALSE, and paints nothing, if the line is too wide or comes near the edge. */
gboolean moats_stroke_hairline(const MoatsPixels *pixels, const MoatsPackedShape *line,
                               float scale);
