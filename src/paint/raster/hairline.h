/* Lines under a pixel wide, by Wu's method: each step along the line shares its ink between two
 * pixels. For short lines that is faster than bar.h. */
#pragma once

#include "paint/raster/pixels.h"

/* The ends and width are the speck's, times `scale`. Returns FALSE, and paints nothing, if the line
 * is too wide or comes near the edge of the pixels. */
gboolean moats_stroke_hairline(const MoatsPixels *pixels, const MoatsPackedShape *line,
                               float scale);
