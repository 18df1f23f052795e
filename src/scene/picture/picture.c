#include "scene/picture/picture.h"

#include "model/checks.h"
#include "scene/picture/coarse-graph.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/label-layer.h"
#include "scene/picture/moat-layer.h"

#define SPOTLIGHT_DIMMING 0.7
#define MOST_VERTICES_FOR_ALL_REASONS 5000U

struct MoatsPicture {
  MoatsDrawableRun *drawable;
  MoatsProjection *projection;
  MoatsMoatLayer *moats;
  MoatsLabelLayer *labels;
  MoatsVerdict *verdicts[2]; /* of an even and an odd step: one fades as the next appears */
  GArray *unreachable;       /* if the instance is infeasible */
  double last_position;      /* of a frame on a screen */
};

MoatsPicture *
moats_picture_new(const MoatsDrawableRun *drawable, const MoatsViewport *viewport)
{
  MoatsPicture *self = g_new0(MoatsPicture, 1);
  self->drawable = moats_drawable_run_ref(drawable);
  self->projection = moats_projection_new(drawable->geometry, viewport);
  self->moats = moats_moat_layer_new(drawable, self->projection);
  self->labels = moats_label_layer_new(self->projection);
  self->unreachable =
      drawable->run->solved ? moats_list_new() : moats_find_unreachable(drawable->run->instance);
  return self;
}

void
moats_picture_free(MoatsPicture *self)
{
  g_array_unref(self->unreachable);
  for (guint i = 0; i < G_N_ELEMENTS(self->verdicts); i++)
    g_clear_pointer(&self->verdicts[i], moats_verdict_free);
  moats_label_layer_free(self->labels);
  moats_moat_layer_free(self->moats);
  moats_projection_free(self->projection);
  moats_drawable_run_unref(self->drawable);
  g_free(self);
}

void
moats_picture_renew(MoatsPicture **picture, const MoatsDrawableRun *drawable,
                    const MoatsViewport *viewport)
{
  if (*picture != NULL && (*picture)->drawable == drawable &&
      moats_viewport_equal(viewport, &(*picture)->projection->viewport))
    return;
  g_autoptr(MoatsPicture) old = *picture;
  MoatsPicture *self = *picture = moats_picture_new(drawable, viewport);
  if (old == NULL || old->drawable != drawable)
    return;
  self->last_position = old->last_position;
  for (guint i = 0; i < G_N_ELEMENTS(self->verdicts); i++)
    self->verdicts[i] = g_steal_pointer(&old->verdicts[i]);
}

const MoatsProjection *
moats_picture_get_projection(const MoatsPicture *self)
{
  return self->projection;
}

/* Lights the arc that a step of reverse delete tests, and the reason for the verdict on it. */
static void
light_test(MoatsPicture *self, GArray *highlights, const MoatsTheme *theme, guint step,
           double progress, double opacity)
{
  const MoatsRun *run = self->drawable->run;
  guint iteration = moats_run_mirror_step(run, step);
  MoatsVerdict **verdict = &self->verdicts[step % 2];
  if (*verdict == NULL || (*verdict)->arc != moats_run_iteration(run, iteration)->arc) {
    g_clear_pointer(verdict, moats_verdict_free);
    *verdict = moats_verdict_new(run, iteration);
  }
  moats_highlights_add_reason(highlights, *verdict, theme, progress, opacity);
  moats_highlights_add(highlights, MOATS_PART_ARC, (*verdict)->arc,
                       moats_colour_fade(theme->notice, opacity * moats_ease(progress, 0, 0.2)));
}

static GArray *
list_highlights(MoatsPicture *self, const MoatsTheme *theme, const MoatsMoment *moment,
                const MoatsPictureOptions *options, gboolean skip_reasons)
{
  GArray *highlights = moats_highlights_new();
  double afterglow = 1 - moats_ease(moment->progress, 0, 0.2);
  if (moment->step > moment->run->iterations->len + 1 && afterglow > 0 && !skip_reasons)
    light_test(self, highlights, theme, moment->step - 1, 1, afterglow);
  if (moment->phase == MOATS_PHASE_DELETE && !options->no_verdict && !skip_reasons)
    light_test(self, highlights, theme, moment->step, moment->progress, 1);
  for (guint i = 0; i < self->unreachable->len; i++)
    moats_highlights_add(highlights, MOATS_PART_VERTEX, moats_list_get(self->unreachable, i),
                         theme->danger);
  if (options->highlights != NULL)
    g_array_append_vals(highlights, options->highlights->data, options->highlights->len);
  moats_highlights_add(highlights, options->hover.part, options->hover.index,
                       moats_colour_fade(moats_pointer_colour(theme), 0.7));
  return highlights;
}

static void
draw_spotlight(const MoatsPicture *self, MoatsScene *scene, const GArray *highlights)
{
  const MoatsProjection *projection = self->projection;
  scene->subject = MOATS_NO_SUBJECT;
  moats_scene_add_box(scene, projection->viewport.frame, 0,
                      moats_fill(moats_colour_fade(scene->theme->paper, SPOTLIGHT_DIMMING)));
  moats_draw_highlights(scene, projection, highlights, MOATS_PART_ARC);
  moats_draw_highlights(scene, projection, highlights, MOATS_PART_VERTEX);
  for (guint i = 0; i < highlights->len; i++) {
    MoatsSubject subject = g_array_index(highlights, MoatsHighlight, i).subject;
    scene->subject = subject;
    if (subject.part == MOATS_PART_ARC)
      moats_draw_arc(scene, projection, subject.index,
                     moats_stroke(scene->theme->ink, projection->sizes.thin_line), TRUE);
    else if (moats_box_holds(projection->surroundings,
                             moats_projection_vertex_centre(projection, subject.index)))
      moats_draw_projected_vertex(scene, projection, subject.index, 1);
  }
}

static void
draw(MoatsPicture *self, MoatsScene *scene, const MoatsPictureOptions *options,
     gboolean skip_reasons)
{
  MoatsMoment moment = moats_moment_at(self->drawable->run, options->position);
  g_autoptr(GArray) highlights =
      list_highlights(self, scene->theme, &moment, options, skip_reasons);
  if (self->projection->coarse) {
    moats_draw_coarse_picture(scene, self->drawable, self->projection, &moment, highlights);
  } else {
    moats_moat_layer_draw(self->moats, scene, &moment, options);
    moats_draw_highlights(scene, self->projection, highlights, MOATS_PART_ARC);
    moats_draw_arcs(scene, self->projection, &moment);
    moats_draw_highlights(scene, self->projection, highlights, MOATS_PART_VERTEX);
    moats_draw_vertices(scene, self->projection, &moment);
  }
  if (options->spotlight)
    draw_spotlight(self, scene, options->highlights);
  moats_draw_locator(scene, self->projection, &moment);
  moats_label_layer_draw(self->labels, scene, &moment, options);
  scene->subject = MOATS_NO_SUBJECT;
}

void
moats_picture_draw(MoatsPicture *self, MoatsScene *scene, const MoatsPictureOptions *options)
{
  draw(self, scene, options, FALSE);
}

gboolean
moats_picture_draw_frame(MoatsPicture *self, MoatsScene *scene, const MoatsPictureOptions *options)
{
  const MoatsRun *run = self->drawable->run;
  gboolean skip_reasons = fabs(options->position - self->last_position) > 1 &&
                          options->position > run->iterations->len &&
                          run->instance->vertices->len > MOST_VERTICES_FOR_ALL_REASONS;
  self->last_position = options->position;
  draw(self, scene, options, skip_reasons);
  return !skip_reasons;
}

void
moats_picture_draw_moats(MoatsPicture *self, MoatsScene *scene, guint step)
{
  MoatsMoment moment = moats_moment_at(self->drawable->run, step);
  if (self->projection->coarse)
    moats_draw_coarse_moats(scene, self->drawable, self->projection, &moment,
                            self->projection->arcs);
  else
    moats_moat_layer_draw(self->moats, scene, &moment,
                          &(MoatsPictureOptions){ .no_fingers = TRUE });
  scene->subject = MOATS_NO_SUBJECT;
}

MoatsSubject
moats_subject_owner(MoatsSubject subject)
{
  switch (subject.part) {
  case MOATS_PART_NAME:
    return (MoatsSubject){ MOATS_PART_VERTEX, subject.index };
  case MOATS_PART_COST:
    return (MoatsSubject){ MOATS_PART_ARC, subject.index };
  case MOATS_PART_BUCKET:
    return (MoatsSubject){ MOATS_PART_ARC, moats_bucket_arc(subject.index) };
  default:
    return subject;
  }
}
