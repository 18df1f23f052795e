/* Paints slides as pixels. */
#pragma once

#include <cairo.h>

#include "export/job.h"

/* Returns a CAIRO_FORMAT_ARGB32 image of the job's size. A failure shows in its status. */
cairo_surface_t *moats_raster_new(const MoatsExportJob *job, const MoatsSlideMaker *maker);

void moats_raster_paint(cairo_surface_t *image, MoatsSlideMaker *maker, const MoatsSlide *slide);

/* Returns the pixels without copying them; the bytes keep the image alive. */
GBytes *moats_raster_get_bytes(cairo_surface_t *image);

typedef cairo_surface_t MoatsRaster;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRaster, cairo_surface_destroy)
