#include "export/frame-list.h"

#include "engine/moment.h"
#include "playback/pace.h"
#include "playback/tour.h"

/* These are the least times that a film stands still. */
#define OPENING_SECONDS 1
#define CLOSING_SECONDS 2
#define STEP_SECONDS 0.4
#define STAGE_SECONDS 5

#define GROUP_SPEEDUP 3

typedef struct {
  const MoatsExportJob *job;
  const MoatsRun *run;
  MoatsSlideMaker *maker;
  double frames_per_second; /* of the film at normal speed */
  GArray *frames;
  MoatsSlide now;
} Film;

static double
reading_seconds_at(const Film *self, double position)
{
  MoatsSlide slide = self->now;
  slide.position = position;
  return moats_slide_maker_get_reading_seconds(self->maker, &slide);
}

static void
hold(Film *self, double seconds)
{
  for (guint i = 0; i < seconds * self->frames_per_second; i++)
    g_array_append_val(self->frames, self->now);
}

/* Neither end gets a frame: a raise ends in a tie, whose words would only flash. */
static void
move(Film *self, double target, double seconds)
{
  double start = self->now.position, n_frames = ceil(seconds * self->frames_per_second);
  for (guint i = 0; i < n_frames; i++) {
    self->now.position = moats_mix(start, target, (i + 0.5) / n_frames);
    g_array_append_val(self->frames, self->now);
  }
  self->now.position = target;
}

/* Returns the first bookmark before `limit` that is still to come, or else `limit`. */
static double
find_stop(const Film *self, double limit)
{
  for (guint i = 0; i < self->run->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(self->run->instance, i);
    double position = moats_position_of_bookmark(self->run, bookmark);
    if (bookmark->algorithm == self->run->algorithm && position > self->now.position)
      limit = fmin(limit, position);
  }
  return limit;
}

/* The film stands at each bookmark on the way, where its caption is true. Returns whether it did.
 */
static gboolean
visit_bookmarks(Film *self, double end)
{
  double start = self->now.position;
  for (double stop; (stop = find_stop(self, end)) < end;) {
    move(self, stop, moats_pace_seconds(self->run, self->now.position, stop));
    hold(self, reading_seconds_at(self, stop));
  }
  return self->now.position > start;
}

/* A raise is slowed down until its words have been read, and the outcome is held. */
static void
add_step(Film *self, guint step)
{
  double end = fmin(step, self->job->to), full = fmin(step - 1 + MOATS_RAISE_SHARE, end);
  self->now.hurried = end < self->job->to && moats_export_job_passes_step(self->job, step) &&
                      find_stop(self, step + 0.5) > step;
  if (self->now.hurried) {
    move(self, end, moats_pace_seconds(self->run, self->now.position, end) / GROUP_SPEEDUP);
    return;
  }
  if (step <= self->run->iterations->len && self->now.position < full) {
    gboolean told = visit_bookmarks(self, full) || !moats_run_grows(self->run, step);
    double seconds = moats_pace_seconds(self->run, self->now.position, full);
    move(self, full,
         told ? seconds : fmax(seconds, reading_seconds_at(self, (self->now.position + full) / 2)));
  }
  visit_bookmarks(self, end);
  double seconds = moats_pace_seconds(self->run, self->now.position, end);
  move(self, end, seconds);
  hold(self, fmax(reading_seconds_at(self, end) - seconds,
                  end < self->job->to ? STEP_SECONDS : CLOSING_SECONDS));
}

static void
hurry(Film *self, double speedup)
{
  self->now.hurried = TRUE;
  for (MoatsPlayhead head = { .position = self->now.position }; head.position != self->job->to;) {
    moats_playhead_advance(&head, self->run, self->job->to, speedup / self->frames_per_second,
                           TRUE);
    self->now.position = head.position;
    g_array_append_val(self->frames, self->now);
  }
  self->now.hurried = FALSE;
  hold(self, fmax(reading_seconds_at(self, self->job->to), CLOSING_SECONDS));
}

static void
add_run(Film *self)
{
  const MoatsExportJob *job = self->job;
  self->now = (MoatsSlide){ .algorithm = self->run->algorithm, .position = job->from };
  hold(self, fmax(reading_seconds_at(self, job->from), OPENING_SECONDS));
  /* A part of a long run is hurried less than the whole, and a short part not at all. */
  double speedup = moats_pace_speedup(self->run) * (job->to - job->from) /
                   MAX(moats_run_last_step(self->run), 1);
  if (speedup > 1)
    hurry(self, speedup);
  while (self->now.position < job->to)
    add_step(self, (guint)self->now.position + 1);
}

static void
add_stages(Film *self)
{
  self->now = moats_export_job_get_slide(self->job);
  for (MoatsProofStage stage = 0; stage < MOATS_N_STAGES; stage++) {
    guint n_moving = stage > 0 ? (guint)(moats_stage_seconds(stage) * self->frames_per_second) : 0;
    for (guint i = n_moving; i > 1; i--) {
      self->now.stage_position = stage - (i - 1.0) / n_moving;
      g_array_append_val(self->frames, self->now);
    }
    self->now.stage_position = stage;
    hold(self, fmax(reading_seconds_at(self, self->now.position), STAGE_SECONDS));
  }
}

GArray *
moats_list_frames(const MoatsExportJob *job, guint frames_per_second)
{
  g_autoptr(MoatsSlideMaker) maker = moats_export_job_new_slide_maker(job);
  Film self = { job, moats_export_job_get_timeline(job), maker, frames_per_second / job->speed,
                .frames = g_array_new(FALSE, FALSE, sizeof(MoatsSlide)) };
  if (job->choice == MOATS_SLIDES_STAGES)
    add_stages(&self);
  else
    add_run(&self);
  return self.frames;
}
