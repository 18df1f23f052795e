#include "export/raster.h"

#include "paint/cairo-painter.h"

cairo_surface_t *
moats_raster_new(const MoatsExportJob *job, const MoatsSlideMaker *maker)
{
  MoatsPoint size = moats_slide_maker_get_size(maker);
  const MoatsExportFormatInfo *format = moats_export_format_info(job->format);
  double scale = job->width > 0 ? job->width / size.x : format->usual_width / MOATS_SLIDE_WIDTH;
  int multiple = format->even_size ? 2 : 1;
  return cairo_image_surface_create(CAIRO_FORMAT_ARGB32,
                                    multiple * (int)fmax(round(size.x * scale / multiple), 1),
                                    multiple * (int)fmax(round(size.y * scale / multiple), 1));
}

void
moats_raster_paint(cairo_surface_t *image, MoatsSlideMaker *maker, const MoatsSlide *slide)
{
  MoatsPoint size = moats_slide_maker_get_size(maker);
  /* The larger of the two scales leaves no edge uncovered by rounding. */
  double scale = fmax(cairo_image_surface_get_width(image) / size.x,
                      cairo_image_surface_get_height(image) / size.y);
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(maker, slide);
  cairo_t *cr = cairo_create(image);
  cairo_scale(cr, scale, scale);
  moats_paint_scene(cr, scene);
  cairo_destroy(cr);
  cairo_surface_flush(image);
}

GBytes *
moats_raster_get_bytes(cairo_surface_t *image)
{
  gsize length =
      (gsize)cairo_image_surface_get_stride(image) * (gsize)cairo_image_surface_get_height(image);
  return g_bytes_new_with_free_func(cairo_image_surface_get_data(image), length,
                                    (GDestroyNotify)cairo_surface_destroy,
                                    cairo_surface_reference(image));
}
