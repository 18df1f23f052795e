#include "export/film-writer.h"

#include "export/encoder.h"
#include "export/raster.h"
#include "export/slide-list.h"

static GArray *
list_samples_and_frames(const MoatsExportJob *job, const MoatsExportFormatInfo *format)
{
  g_autoptr(GArray) frames = moats_list_frames(job, format->frames_per_second);
  GArray *slides = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  for (guint64 i = 0; i < format->n_samples; i++)
    g_array_append_val(slides,
                       g_array_index(frames, MoatsSlide, i * frames->len / format->n_samples));
  return g_array_append_vals(slides, frames->data, frames->len);
}

gboolean
moats_write_film(const MoatsExporter *exporter, GError **error)
{
  const MoatsExportFormatInfo *format = moats_export_format_info(exporter->job->format);
  g_autoptr(MoatsRaster) image = moats_raster_new(exporter->job, exporter->maker);
  if (!moats_exporter_check(exporter, cairo_surface_status(image), error))
    return FALSE;
  g_autoptr(MoatsEncoder) encoder =
      moats_encoder_new(image, format->frames_per_second, format->ffmpeg_options,
                        moats_pending_file_get_path(exporter->file), exporter->cancellable, error);
  if (encoder == NULL)
    return FALSE;

  g_autoptr(GArray) slides = list_samples_and_frames(exporter->job, format);
  for (guint i = 0; i < slides->len; i++) {
    const MoatsSlide *frame = &g_array_index(slides, MoatsSlide, i);
    if (i == 0 || frame->position != frame[-1].position ||
        frame->stage_position != frame[-1].stage_position)
      moats_raster_paint(image, exporter->maker, frame);
    if (!moats_encoder_add_frame(encoder, image, error) ||
        !moats_exporter_advance(exporter, (double)i / slides->len, error))
      return FALSE;
  }
  return moats_encoder_finish(encoder, error);
}
