/* An export job says what to export, and in which format. */
#pragma once

#include "export/format.h"
#include "scene/slides/slide.h"

/* A request is what the user is looking at. */
typedef struct {
  const MoatsRuns *runs;
  MoatsSlideView view;
  MoatsAlgorithm algorithm;
  double position; /* in that algorithm's run */
  MoatsCamera camera;
  gboolean dark;
  gboolean grouped;              /* consecutive steps with no growth count as one */
  gboolean moats_only, unfolded; /* as in MoatsSlideStyle */

  /* These three are for the proof. */
  MoatsProofStage stage;
  const MoatsBound *bound; /* if NULL, an export that shows it searches for a while */
  MoatsOverlay overlay;
} MoatsExportRequest;

/* A choice says which slides a PDF or a film goes through. */
typedef enum {
  MOATS_SLIDES_STEPS,
  MOATS_SLIDES_BOOKMARKS,
  MOATS_SLIDES_MOMENT,
  MOATS_SLIDES_STAGES, /* of the proof */
} MoatsSlideChoice;

typedef struct {
  MoatsExportRequest request;
  MoatsExportFormat format;
  MoatsSlideChoice choice;
  double from, to; /* positions on the timeline, in order, for MOATS_SLIDES_STEPS */
  double speed;    /* of a film */
  guint width;     /* in pixels, or 0 for the format's usual size */
  gboolean bare;   /* without title, legend and caption */
} MoatsExportJob;

/* Returns a job for all of the run, at its normal speed and size. */
MoatsExportJob moats_export_job_for(const MoatsExportRequest *request, MoatsExportFormat format);

/* The copy holds references to the runs and the bound. */
MoatsExportJob *moats_export_job_copy(const MoatsExportJob *self);
void moats_export_job_free(MoatsExportJob *self);

/* Returns the run whose steps `from` and `to` count. */
const MoatsRun *moats_export_job_get_timeline(const MoatsExportJob *self);

/* Returns whether a step is only the way to the next, because both have no growth and are grouped.
 */
gboolean moats_export_job_passes_step(const MoatsExportJob *self, guint step);

/* Returns the slide that shows the moment of the request. */
MoatsSlide moats_export_job_get_slide(const MoatsExportJob *self);

MoatsSlideMaker *moats_export_job_new_slide_maker(const MoatsExportJob *self);
