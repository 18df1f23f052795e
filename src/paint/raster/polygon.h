/* Filling polygons by the exact area that they cover of each pixel. */
#pragma once

#include "paint/raster/pixels.h"

/* Working memory, for pixels up to one size. */
typedef struct MoatsFiller MoatsFiller;

MoatsFiller *moats_filler_new(int width, int height);
void moats_filler_free(MoatsFiller *self);

/* By the non-zero rule, but overlapping parts of one pixel are added up.
 * O(the pixels between the polygon's leftmost and rightmost in each row). */
void moats_fill_polygon(MoatsFiller *self, const MoatsPixels *pixels, const MoatsPoint *points,
                        guint n_points, MoatsPackedColour colour);
