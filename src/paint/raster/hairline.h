/* Paints lines under a pixel wide by Wu's method: each step along the line shares its colour
 * between two pixels. For short lines that is faster than simple-shapes.h. */
#pragma once

#include "paint/raster/pixels.h"

/* Paints `line` enlarged by `scale`. Returns FALSE, and paints nothing, if the line is too wide or
 * comes near the edge of the image. */
gboolean moats_stroke_hairline(const MoatsPixels *pixels, const MoatsPackedShape *line,
                               float scale);
