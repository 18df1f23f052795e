/* Writes the formats that hold a single slide. */
#include <string.h>

#include "export/exporter.h"
#include "export/raster.h"

gboolean
moats_write_text(const MoatsExporter *exporter, GError **error)
{
  const MoatsExportJob *job = exporter->job;
  MoatsSlide slide = moats_export_job_get_slide(job);
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(exporter->maker, &slide);
  const MoatsExportFormatInfo *format = moats_export_format_info(job->format);
  g_autofree char *text = format->to_text(scene, moats_slide_maker_get_size(exporter->maker),
                                          job->request.runs->instance->name, error);
  if (text == NULL)
    return FALSE;
  moats_pending_file_write(exporter->file, text, strlen(text));
  return moats_pending_file_check(exporter->file, error);
}

gboolean
moats_write_png(const MoatsExporter *exporter, GError **error)
{
  MoatsSlide slide = moats_export_job_get_slide(exporter->job);
  g_autoptr(MoatsRaster) image = moats_raster_new(exporter->job, exporter->maker);
  moats_raster_paint(image, exporter->maker, &slide);
  cairo_status_t status =
      cairo_surface_write_to_png_stream(image, moats_cairo_stream_write, exporter->file);
  return moats_exporter_check(exporter, status, error);
}
