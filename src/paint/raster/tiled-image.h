/* An image of a scene, cut into tiles so that the next scene costs only the tiles that differ. */
#pragma once

#include "paint/raster/raster-painter.h"

typedef struct {
  cairo_rectangle_int_t place;
  cairo_surface_t *image;   /* ARGB32, never altered; or NULL if the tile has only one colour */
  MoatsPackedColour colour; /* in that case; it is opaque or clear */
  gboolean changed;         /* by the last update */
} MoatsTile;

typedef struct MoatsTiledImage MoatsTiledImage;

/* An opaque image has the paper behind its scene, and is much faster. */
MoatsTiledImage *moats_tiled_image_new(gboolean opaque);
void moats_tiled_image_free(MoatsTiledImage *self);

/* Makes the image show the scene, exactly as a new one would. Returns its tiles (MoatsTile), which
 * are borrowed until the next call. They keep their places as long as the size stays. */
const GArray *moats_tiled_image_update(MoatsTiledImage *self, const MoatsScene *scene,
                                       MoatsRasterSize size);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsTiledImage, moats_tiled_image_free)
