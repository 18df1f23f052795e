/* What to export. */
#pragma once

#include "scene/slides/slide.h"

/* What the user is looking at. */
typedef struct {
  const MoatsRuns *runs;
  MoatsSlideView view;
  MoatsAlgorithm algorithm;
  double position; /* in that algorithm's run */
  MoatsCamera camera;
  gboolean dark;

  /* For the proof. */
  MoatsProofStage stage;
  const MoatsBound *bound; /* if NULL, an export that shows it searches for a while */
  MoatsOverlay overlay;
} MoatsExportRequest;

typedef enum {
  MOATS_EXPORT_PDF,
  MOATS_EXPORT_SVG,
  MOATS_EXPORT_PNG,
  MOATS_EXPORT_TIKZ,
  MOATS_EXPORT_GIF,
  MOATS_EXPORT_MP4,
} MoatsExportFormat;

/* The pages of a PDF, or what a film goes through. */
typedef enum {
  MOATS_SLIDES_STEPS,
  MOATS_SLIDES_BOOKMARKS,
  MOATS_SLIDES_MOMENT,
  MOATS_SLIDES_STAGES, /* of the proof */
} MoatsSlideChoice;

typedef struct {
  MoatsExportRequest request;
  MoatsExportFormat format;
  MoatsSlideChoice pages;
  double from, to; /* of a film or a page per step: positions on the timeline, in order */
  double speed;    /* of a film */
  guint width;     /* in pixels, or 0 for the format's usual size */
  gboolean bare;   /* without title, legend and caption */
} MoatsExportJob;

/* All of the run, at its normal speed and size. */
MoatsExportJob moats_export_job_for(const MoatsExportRequest *request, MoatsExportFormat format);

/* The copy holds on to the solution and the bound. */
MoatsExportJob *moats_export_job_copy(const MoatsExportJob *self);
void moats_export_job_free(MoatsExportJob *self);

/* The run whose steps `from` and `to` count. */
const MoatsRun *moats_export_job_get_timeline(const MoatsExportJob *self);

/* The moment of the request. */
MoatsSlide moats_export_job_get_slide(const MoatsExportJob *self);

MoatsSlideMaker *moats_export_job_new_slide_maker(const MoatsExportJob *self);

/* In lower case, with its dot. */
const char *moats_export_format_extension(MoatsExportFormat format);

/* By the extension, in any case. */
gboolean moats_export_format_from_path(const char *path, MoatsExportFormat *format);

static inline gboolean
moats_export_format_is_film(MoatsExportFormat format)
{
  return format == MOATS_EXPORT_GIF || format == MOATS_EXPORT_MP4;
}
