#include "export/job.h"

#include "playback/pace.h"

MoatsExportJob
moats_export_job_for(const MoatsExportRequest *request, MoatsExportFormat format)
{
  MoatsExportJob self = { .request = *request, .format = format, .speed = 1 };
  self.to = moats_run_last_step(moats_export_job_get_timeline(&self));
  return self;
}

MoatsExportJob *
moats_export_job_copy(const MoatsExportJob *self)
{
  moats_runs_ref(self->request.runs);
  if (self->request.bound != NULL)
    moats_bound_ref(self->request.bound);
  return g_memdup2(self, sizeof *self);
}

void
moats_export_job_free(MoatsExportJob *self)
{
  moats_runs_unref((MoatsRuns *)self->request.runs);
  if (self->request.bound != NULL)
    moats_bound_unref((MoatsBound *)self->request.bound);
  g_free(self);
}

const MoatsRun *
moats_export_job_get_timeline(const MoatsExportJob *self)
{
  const MoatsExportRequest *request = &self->request;
  MoatsAlgorithm algorithm =
      moats_slide_view_timeline(request->view, request->runs, request->algorithm);
  return request->runs->drawables[algorithm]->run;
}

gboolean
moats_export_job_passes_step(const MoatsExportJob *self, guint step)
{
  const MoatsRun *run = moats_export_job_get_timeline(self);
  const MoatsRun *other =
      self->request.view == MOATS_SLIDE_COMPARE
          ? self->request.runs->drawables[moats_other_algorithm(run->algorithm)]->run
          : NULL;
  return self->request.grouped && moats_step_is_idle(run, other, step) &&
         moats_step_is_idle(run, other, step + 1);
}

MoatsSlide
moats_export_job_get_slide(const MoatsExportJob *self)
{
  return (MoatsSlide){ .algorithm = self->request.algorithm,
                       .position = self->request.position,
                       .stage_position = self->request.stage };
}

MoatsSlideMaker *
moats_export_job_new_slide_maker(const MoatsExportJob *self)
{
  const MoatsExportRequest *request = &self->request;
  return moats_slide_maker_new(request->runs,
                               (MoatsSlideStyle){ request->view, request->camera, request->dark,
                                                  self->bare, request->bound, request->overlay,
                                                  request->moats_only, request->unfolded });
}
