#include "export/format.h"

#include <string.h>

#include "formats/common/string-utils.h"
#include "paint/svg-painter.h"
#include "paint/tikz-painter.h"

#define N_GIF_SAMPLES 16
#define GIF_SAMPLES_TEXT G_STRINGIFY(N_GIF_SAMPLES)

/* The palette is made from the samples, because to make it from every frame ffmpeg would hold them
 * all in memory. Dithering would only speckle flat colours. */
static const char gif_options[] =
    "-filter_complex split[a][b];[a]trim=end_frame=" GIF_SAMPLES_TEXT ",palettegen[palette];"
    "[b]trim=start_frame=" GIF_SAMPLES_TEXT ",setpts=PTS-STARTPTS[film];"
    "[film][palette]paletteuse=dither=none:diff_mode=rectangle -f gif";

/* Every player takes this form of H.264. It keeps one colour for each two by two pixels. */
static const char mp4_options[] =
    "-vf scale=out_color_matrix=bt709,format=yuv420p "
    "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 "
    "-movflags +faststart -f mp4";

/* The last three go by a bit rate, which is a ceiling that slides seldom reach. */
static const MoatsEncoder h264_encoders[] = {
  { "libx264", "-codec:v libx264 -preset veryfast -tune animation -crf 18 " },
  { "libopenh264", "-codec:v libopenh264 -b:v 8M " },
  { "h264_videotoolbox", "-codec:v h264_videotoolbox -allow_sw 1 -b:v 8M " },
  { "h264_mf", "-codec:v h264_mf -b:v 8M " },
  { 0 },
};

static char *
to_svg(const MoatsScene *scene, MoatsPoint size, const char *title, GError **error)
{
  return moats_scene_to_svg(scene, size, title);
}

static char *
to_tikz(const MoatsScene *scene, MoatsPoint size, const char *title, GError **error)
{
  return moats_scene_to_tikz(scene, size, error);
}

static const MoatsExportFormatInfo formats[] = {
  [MOATS_EXPORT_PDF] = { ".pdf", MOATS_OUTPUT_PAGES, .usual_width = 1920 },
  [MOATS_EXPORT_SVG] = { ".svg", MOATS_OUTPUT_TEXT, .usual_width = 1920, .to_text = to_svg },
  [MOATS_EXPORT_PNG] = { ".png", MOATS_OUTPUT_IMAGE, .usual_width = 1920 },
  [MOATS_EXPORT_TIKZ] = { ".tex", MOATS_OUTPUT_TEXT, .usual_width = 1920, .to_text = to_tikz },
  [MOATS_EXPORT_GIF] = { ".gif", MOATS_OUTPUT_FILM, .usual_width = 960, .frames_per_second = 20,
                         .n_samples = N_GIF_SAMPLES, .ffmpeg_options = gif_options },
  [MOATS_EXPORT_MP4] = { ".mp4", MOATS_OUTPUT_FILM, .usual_width = 1920, .even_size = TRUE,
                         .frames_per_second = 30, .ffmpeg_options = mp4_options,
                         .encoders = h264_encoders },
};

const MoatsExportFormatInfo *
moats_export_format_info(MoatsExportFormat format)
{
  return &formats[format];
}

gboolean
moats_export_format_from_path(const char *path, MoatsExportFormat *format)
{
  const char *dot = strrchr(path, '.');
  for (guint i = 0; dot != NULL && i < G_N_ELEMENTS(formats); i++)
    if (g_ascii_strcasecmp(dot, formats[i].extension) == 0) {
      *format = (MoatsExportFormat)i;
      return TRUE;
    }
  return FALSE;
}

char *
moats_export_list_extensions(guint kinds, const char *last_separator)
{
  g_autoptr(GPtrArray) extensions = g_ptr_array_new();
  for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
    if ((kinds & 1U << formats[i].kind) != 0)
      g_ptr_array_add(extensions, (gpointer)formats[i].extension);
  return moats_join_list(extensions, last_separator);
}
