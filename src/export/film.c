#include "export/deck.h"
#include "export/encoder.h"
#include "export/raster.h"
#include "export/writers.h"

#define N_SAMPLES 16

typedef struct {
  guint frames_per_second;
  guint n_samples; /* frames from all over the film that are sent ahead of it */
  const char *options[24];
} Recipe;

/* The palette is made from the samples, because to make it from every frame ffmpeg would hold them
 * all in memory. Dithering would only speckle flat colours. */
static const Recipe gif = {
  20,
  N_SAMPLES,
  { "-filter_complex",
    "split[a][b];"
    "[a]trim=end_frame=" G_STRINGIFY(
        N_SAMPLES) ",palettegen[palette];"
                   "[b]trim=start_frame=" G_STRINGIFY(
                       N_SAMPLES) ",setpts=PTS-STARTPTS[film];"
                                  "[film][palette]paletteuse=dither=none:diff_mode=rectangle",
    "-f", "gif" },
};

/* H.264 as every player and presentation program takes it. */
static const Recipe mp4 = {
  30,
  0,
  { "-vf",
    "scale=out_color_matrix=bt709,format=yuv420p",
    "-colorspace",
    "bt709",
    "-color_primaries",
    "bt709",
    "-color_trc",
    "iec61966-2-1",
    "-codec:v",
    "libx264",
    "-preset",
    "veryfast",
    "-tune",
    "animation",
    "-crf",
    "18",
    "-movflags",
    "+faststart",
    "-f",
    "mp4" },
};

static GArray *
list_feed(const MoatsExportJob *job, const Recipe *recipe)
{
  g_autoptr(GArray) frames = moats_list_frames(job, recipe->frames_per_second);
  GArray *feed = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  for (guint64 i = 0; i < recipe->n_samples; i++)
    g_array_append_val(feed,
                       g_array_index(frames, MoatsSlide, i * frames->len / recipe->n_samples));
  return g_array_append_vals(feed, frames->data, frames->len);
}

gboolean
moats_write_film(const MoatsExporter *exporter, GError **error)
{
  const Recipe *recipe = exporter->job->format == MOATS_EXPORT_GIF ? &gif : &mp4;
  g_autoptr(MoatsRaster) image = moats_raster_new(exporter->job, exporter->slides);
  if (!moats_cairo_stream_check(exporter->file, cairo_surface_status(image), error))
    return FALSE;
  g_autoptr(MoatsEncoder) encoder =
      moats_encoder_new(image, recipe->frames_per_second, recipe->options,
                        moats_pending_file_get_path(exporter->file), exporter->cancellable, error);
  if (encoder == NULL)
    return FALSE;

  g_autoptr(GArray) feed = list_feed(exporter->job, recipe);
  for (guint i = 0; i < feed->len; i++) {
    const MoatsSlide *frame = &g_array_index(feed, MoatsSlide, i);
    if (i == 0 || frame->position != frame[-1].position || frame->place != frame[-1].place)
      moats_raster_paint(image, exporter->slides, frame);
    if (!moats_encoder_add_frame(encoder, image, error) ||
        !moats_exporter_advance(exporter, (double)i / feed->len, error))
      return FALSE;
  }
  return moats_encoder_finish(encoder, error);
}
