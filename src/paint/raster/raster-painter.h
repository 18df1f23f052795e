/* Paints scenes straight into pixels. The result is Cairo's but for shades of antialiasing, and it
 * comes sooner, since Cairo spends microseconds on setting up each shape. */
#pragma once

#include <cairo.h>

#include "paint/raster/pixels.h"
#include "paint/scene.h"

/* An image has this many pixels, and `scale` of them for each of the scene's. */
typedef struct {
  int width, height;
  double scale;
} MoatsRasterSize;

static inline gboolean
moats_raster_size_equal(MoatsRasterSize a, MoatsRasterSize b)
{
  return a.width == b.width && a.height == b.height && a.scale == b.scale;
}

/* Returns a rectangle of the image outside which the shape has no effect. */
cairo_rectangle_int_t moats_raster_extents_of(const MoatsScene *scene, const MoatsShape *shape,
                                              MoatsRasterSize size);

/* The painter keeps working memory between frames, but no frame depends on an earlier one. */
typedef struct MoatsRasterPainter MoatsRasterPainter;

/* An opaque painter puts the scene on its paper. Any other is no faster than Cairo. */
MoatsRasterPainter *moats_raster_painter_new(gboolean opaque);
void moats_raster_painter_free(MoatsRasterPainter *self);

/* The pixels are right only inside `region`, which must lie within the image, and are borrowed
 * until the next call. */
const MoatsPixels *moats_raster_painter_paint(MoatsRasterPainter *self, const MoatsScene *scene,
                                              MoatsRasterSize size, const cairo_region_t *region);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRasterPainter, moats_raster_painter_free)
