/* The formats that hold one moment. */
#include <string.h>

#include "export/raster.h"
#include "export/writers.h"
#include "paint/svg-painter.h"
#include "paint/tikz-painter.h"

static MoatsScene *
draw_moment(const MoatsExporter *exporter)
{
  MoatsSlide page = moats_export_job_get_slide(exporter->job);
  return moats_slide_maker_draw(exporter->slides, &page);
}

static gboolean
write_text(MoatsPendingFile *file, const char *text, GError **error)
{
  moats_pending_file_write(file, text, strlen(text));
  return moats_pending_file_check(file, error);
}

gboolean
moats_write_svg(const MoatsExporter *exporter, GError **error)
{
  g_autoptr(MoatsScene) scene = draw_moment(exporter);
  g_autofree char *svg = moats_scene_to_svg(scene, moats_slide_maker_get_size(exporter->slides),
                                            exporter->job->request.runs->instance->name);
  return write_text(exporter->file, svg, error);
}

gboolean
moats_write_tikz(const MoatsExporter *exporter, GError **error)
{
  g_autoptr(MoatsScene) scene = draw_moment(exporter);
  g_autofree char *tikz =
      moats_scene_to_tikz(scene, moats_slide_maker_get_size(exporter->slides), error);
  return tikz != NULL && write_text(exporter->file, tikz, error);
}

gboolean
moats_write_png(const MoatsExporter *exporter, GError **error)
{
  MoatsSlide page = moats_export_job_get_slide(exporter->job);
  g_autoptr(MoatsRaster) image = moats_raster_new(exporter->job, exporter->slides);
  moats_raster_paint(image, exporter->slides, &page);
  return moats_cairo_stream_check(
      exporter->file,
      cairo_surface_write_to_png_stream(image, moats_cairo_stream_write, exporter->file), error);
}
