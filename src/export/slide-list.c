#include "export/slide-list.h"

#include "playback/pace.h"
#include "playback/tour.h"

#define OPENING_SECONDS 1
#define CLOSING_SECONDS 2
#define READING_SECONDS 5.0 /* for a stage of the proof */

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

static GArray *
list_frames_of_proof(const MoatsExportJob *job, double frames_per_second)
{
  GArray *frames = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  for (MoatsProofStage stage = 0; stage < MOATS_N_STAGES; stage++) {
    guint n_moving = stage > 0 ? (guint)(moats_stage_seconds(stage) * frames_per_second) : 0;
    for (guint i = n_moving; i > 1; i--)
      add_stage(frames, job, stage - (i - 1.0) / n_moving);
    for (guint i = 0; i < READING_SECONDS * frames_per_second; i++)
      add_stage(frames, job, stage);
  }
  return frames;
}

GArray *
moats_list_frames(const MoatsExportJob *job, guint frames_per_second)
{
  if (job->choice == MOATS_SLIDES_STAGES)
    return list_frames_of_proof(job, frames_per_second / job->speed);
  const MoatsRun *run = moats_export_job_get_timeline(job);
  /* A part of a long run is hurried less than the whole, and a short part not at all. */
  double share = (job->to - job->from) / MAX(moats_run_last_step(run), 1);
  double speed = job->speed * fmax(moats_pace_speedup(run) * share, 1);
  GArray *frames = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  for (guint i = 0; i < OPENING_SECONDS * frames_per_second; i++)
    add_slide(frames, run, job->from, NULL);
  MoatsPlayhead head = { .position = job->from };
  while (head.position != job->to) {
    add_slide(frames, run, head.position, NULL);
    moats_playhead_advance(&head, run, job->to, speed / frames_per_second, TRUE);
  }
  for (guint i = 0; i < CLOSING_SECONDS * frames_per_second; i++)
    add_slide(frames, run, job->to, NULL);
  return frames;
}
