/* Fills polygons by the exact area that they cover of each pixel. */
#pragma once

#include "paint/raster/pixels.h"

/* A filler is the working memory for images up to one size. */
typedef struct MoatsFiller MoatsFiller;

MoatsFiller *moats_filler_new(int width, int height);
void moats_filler_free(MoatsFiller *self);

/* Fills by the non-zero rule, except that parts which overlap within a pixel are added up. Takes
 * O(the pixels between the polygon's leftmost and rightmost in each row). */
void moats_fill_polygon(MoatsFiller *self, const MoatsPixels *pixels, const MoatsPoint *points,
                        guint n_points, MoatsPackedColour colour);
