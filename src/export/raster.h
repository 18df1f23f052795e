/* Slides as pixels. */
#pragma once

#include <cairo.h>

#include "export/job.h"

/* A CAIRO_FORMAT_ARGB32 image of the job's size. A failure shows in its status. */
cairo_surface_t *moats_raster_new(const MoatsExportJob *job, const MoatsSlideMaker *slides);

void moats_raster_paint(cairo_surface_t *image, MoatsSlideMaker *slides, const MoatsSlide *page);

/* The pixels of the image, which they keep alive. */
GBytes *moats_raster_get_bytes(cairo_surface_t *image);

typedef cairo_surface_t MoatsRaster;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRaster, cairo_surface_destroy)
