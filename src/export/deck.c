#include "export/deck.h"

#include "playback/pace.h"
#include "playback/tour.h"

#define OPENING_SECONDS 1
#define CLOSING_SECONDS 2
#define READING_SECONDS 5.0 /* for a sheet of the proof */

static void
add_page(GArray *pages, const MoatsRun *run, double position, const char *caption)
{
  MoatsSlide page = { .algorithm = run->algorithm, .position = position, .caption = caption };
  g_array_append_val(pages, page);
}

/* Both ends, and the whole steps between them. */
static void
add_steps(GArray *pages, const MoatsExportJob *job)
{
  const MoatsRun *run = moats_export_job_get_timeline(job);
  add_page(pages, run, job->from, NULL);
  for (guint step = (guint)job->from + 1; step < job->to; step++)
    add_page(pages, run, step, NULL);
  if (job->to > job->from)
    add_page(pages, run, job->to, NULL);
}

static void
add_bookmarks(GArray *pages, const MoatsRuns *runs)
{
  for (guint i = 0; i < runs->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(runs->instance, i);
    const MoatsRun *run = runs->drawables[bookmark->algorithm]->run;
    add_page(pages, run, moats_position_of_bookmark(run, bookmark), bookmark->caption);
  }
}

static void
add_stage(GArray *pages, const MoatsExportJob *job, double place)
{
  MoatsSlide page = moats_export_job_get_slide(job);
  page.place = place;
  g_array_append_val(pages, page);
}

/* The proof has a page for each iteration, all of one sheet. */
static void
add_iterations(GArray *pages, const MoatsExportJob *job)
{
  const MoatsRun *run = moats_export_job_get_timeline(job);
  MoatsSlide page = moats_export_job_get_slide(job);
  for (guint i = moats_proof_iteration_at(run, job->from);
       i <= moats_proof_iteration_at(run, job->to); i++) {
    page.position = i;
    g_array_append_val(pages, page);
  }
}

GArray *
moats_list_slides(const MoatsExportJob *job)
{
  GArray *pages = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  MoatsSlide moment = moats_export_job_get_slide(job);
  if (job->pages == MOATS_SLIDES_STAGES)
    for (MoatsProofStage stage = 0; stage < MOATS_N_STAGES; stage++)
      add_stage(pages, job, stage);
  else if (job->pages == MOATS_SLIDES_STEPS && job->request.view == MOATS_SLIDE_PROOF)
    add_iterations(pages, job);
  else if (job->pages == MOATS_SLIDES_STEPS)
    add_steps(pages, job);
  else if (job->pages == MOATS_SLIDES_BOOKMARKS)
    add_bookmarks(pages, job->request.runs);
  else
    g_array_append_val(pages, moment);
  return pages;
}

/* A part of a long run is hurried less than the whole, and a short part not at all. */
static double
get_hurry(const MoatsExportJob *job, const MoatsRun *run)
{
  double share = (job->to - job->from) / MAX(moats_run_last_step(run), 1);
  return fmax(moats_pace_hurry(run) * share, 1);
}

static void
add_pause(GArray *frames, const MoatsRun *run, double position, guint n_frames)
{
  for (guint i = 0; i < n_frames; i++)
    add_page(frames, run, position, NULL);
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
  if (job->pages == MOATS_SLIDES_STAGES)
    return list_frames_of_proof(job, frames_per_second / job->speed);
  const MoatsRun *run = moats_export_job_get_timeline(job);
  double speed = job->speed * get_hurry(job, run);
  GArray *frames = g_array_new(FALSE, FALSE, sizeof(MoatsSlide));
  add_pause(frames, run, job->from, OPENING_SECONDS * frames_per_second);
  MoatsPlayhead head = { .position = job->from };
  while (head.position != job->to) {
    add_page(frames, run, head.position, NULL);
    moats_playhead_advance(&head, run, job->to, speed / frames_per_second, TRUE);
  }
  add_pause(frames, run, job->to, CLOSING_SECONDS * frames_per_second);
  return frames;
}
