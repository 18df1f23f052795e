/* Paints scenes straight into pixels. The result is Cairo's but for shades of antialiasing, and it
 * comes sooner, since Cairo spends microseconds on setting up each shape. */
#pragma once

#include <cairo.h>

#include "paint/scene.h"

/* The painter keeps working memory between frames, but no frame depends on an earlier one. */
typedef struct MoatsRasterPainter MoatsRasterPainter;

MoatsRasterPainter *moats_raster_painter_new(void);
void moats_raster_painter_free(MoatsRasterPainter *self);

/* Returns an opaque ARGB32 image of the scene on its paper, enlarged by `scale`. The image does not
 * change until the caller destroys it. */
cairo_surface_t *moats_raster_painter_paint(MoatsRasterPainter *self, const MoatsScene *scene,
                                            int width, int height, int scale);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRasterPainter, moats_raster_painter_free)
