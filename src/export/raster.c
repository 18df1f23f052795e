#include "export/raster.h"

#include "paint/cairo-painter.h"

#define USUAL_WIDTH 1920.0 /* of a whole slide */
#define USUAL_GIF_WIDTH 960.0

cairo_surface_t *
moats_raster_new(const MoatsExportJob *job, const MoatsSlideMaker *slides)
{
  MoatsPoint size = moats_slide_maker_get_size(slides);
  double usual = job->format == MOATS_EXPORT_GIF ? USUAL_GIF_WIDTH : USUAL_WIDTH;
  double scale = job->width > 0 ? job->width / size.x : usual / MOATS_SLIDE_WIDTH;
  /* H.264 keeps one colour for each two by two pixels. */
  int grain = job->format == MOATS_EXPORT_MP4 ? 2 : 1;
  return cairo_image_surface_create(CAIRO_FORMAT_ARGB32,
                                    grain * (int)fmax(round(size.x * scale / grain), 1),
                                    grain * (int)fmax(round(size.y * scale / grain), 1));
}

void
moats_raster_paint(cairo_surface_t *image, MoatsSlideMaker *slides, const MoatsSlide *page)
{
  MoatsPoint size = moats_slide_maker_get_size(slides);
  /* The larger scale, so that rounding leaves no edge uncovered. */
  double scale = fmax(cairo_image_surface_get_width(image) / size.x,
                      cairo_image_surface_get_height(image) / size.y);
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(slides, page);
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
