/* Lists the formats that can be exported. A new one is a value here and a row in format.c. */
#pragma once

#include "paint/scene.h"

typedef enum {
  MOATS_EXPORT_PDF,
  MOATS_EXPORT_SVG,
  MOATS_EXPORT_PNG,
  MOATS_EXPORT_TIKZ,
  MOATS_EXPORT_GIF,
  MOATS_EXPORT_MP4,
} MoatsExportFormat;

typedef enum {
  MOATS_OUTPUT_PAGES,
  MOATS_OUTPUT_TEXT,
  MOATS_OUTPUT_IMAGE,
  MOATS_OUTPUT_FILM,
} MoatsOutputKind;

typedef struct {
  const char *name;    /* as ffmpeg lists it */
  const char *options; /* ending in a space */
} MoatsEncoder;

typedef struct {
  const char *extension; /* in lower case, with its dot */
  MoatsOutputKind kind;
  double usual_width; /* of a whole slide in pixels; a vector format needs it for a preview */
  gboolean even_size; /* both sides must have an even number of pixels */
  char *(*to_text)(const MoatsScene *scene, MoatsPoint size, const char *title, GError **error);
  guint frames_per_second;
  guint n_samples; /* frames from all over a film, which are sent ahead of it */
  const char *ffmpeg_options;
  const MoatsEncoder *encoders; /* best first, and then an empty one; NULL if there is no choice */
} MoatsExportFormatInfo;

const MoatsExportFormatInfo *moats_export_format_info(MoatsExportFormat format);

/* Goes by the extension, in upper or lower case. */
gboolean moats_export_format_from_path(const char *path, MoatsExportFormat *format);

/* Returns a list such as ".gif or .mp4". `kinds` has the bit 1 << kind for each kind to include. */
char *moats_export_list_extensions(guint kinds, const char *last_separator);

static inline const char *
moats_export_format_extension(MoatsExportFormat format)
{
  return moats_export_format_info(format)->extension;
}
