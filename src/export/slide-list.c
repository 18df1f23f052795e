#include "export/slide-list.h"

#include "playback/tour.h"

static void
add_slide(GArray *slides, const MoatsRun *run, double position, const char *caption)
{
  MoatsSlide slide = { .algorithm = run->algorithm, .position = position, .caption = caption };
  g_array_append_val(slides, slide);
}

/* Adds both ends of the range, and the whole steps between them. */
static void
add_steps(GArray *slides, const MoatsExportJob *job)
{
  const MoatsRun *run = moats_export_job_get_timeline(job);
  add_slide(slides, run, job->from, NULL);
  for (guint step = (guint)job->from + 1; step < job->to; step++)
    if (!moats_export_job_passes_step(job, step))
      add_slide(slides, run, step, NULL);
  if (job->to > job->from)
    add_slide(slides, run, job->to, NULL);
}

static void
add_bookmarks(GArray *slides, const MoatsRuns *runs)
{
  for (guint i = 0; i < runs->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(runs->instance, i);
    const MoatsRun *run = runs->drawables[bookmark->algorithm]->run;
    add_slide(slides, run, moats_position_of_bookmark(run, bookmark), bookmark->caption);
  }
}

static void
add_stage(GArray *slides, const MoatsExportJob *job, double stage_position)
{
  MoatsSlide slide = moats_export_job_get_slide(job);
  slide.stage_position = stage_position;
  g_array_append_val(slides, slide);
}

/* Adds a slide for each iteration, all at the same stage of the proof. */
static void
add_iterations(GArray *slides, const MoatsExportJob *job)
{
  const MoatsRun *run = moats_export_job_get_timeline(job);
  MoatsSlide slide = moats_export_job_get_slide(job);
  for (guint i = moats_proof_iteration_at(run, job->from);
       i <= moats_proof_iteration_at(run, job->to); i++) {
    slide.position = i;
    g_array_append_val(slides, slide);
  }
}

GArray *
moats_list_slides(const MoatsExportJob *job)
{
  GArray *slides = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  if (job->choice == MOATS_SLIDES_STAGES)
    for (MoatsProofStage stage = 0; stage < MOATS_N_STAGES; stage++)
      add_stage(slides, job, stage);
  else if (job->choice == MOATS_SLIDES_STEPS && job->request.view == MOATS_SLIDE_PROOF)
    add_iterations(slides, job);
  else if (job->choice == MOATS_SLIDES_STEPS)
    add_steps(slides, job);
  else if (job->choice == MOATS_SLIDES_BOOKMARKS)
    add_bookmarks(slides, job->request.runs);
  else
    add_stage(slides, job, job->request.stage);
  return slides;
}
