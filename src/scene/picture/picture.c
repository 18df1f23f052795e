#include "scene/picture/picture.h"

#include "engine/dual.h"
#include "model/checks.h"
#include "scene/picture/coarse-graph.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/label-layer.h"
#include "scene/picture/moat-layer.h"
#include "scene/picture/step-reason.h"

#define SPOTLIGHT_DIMMING 0.7
#define MOST_VERTICES_FOR_ALL_REASONS 5000U

struct MoatsPicture {
  MoatsDrawableRun *drawable;
  MoatsProjection *projection;
  MoatsMoatLayer *moats;
  MoatsLabelLayer *labels;
  GArray *unreachable; /* if the instance is infeasible */

  /* These do not depend on the viewport, and so outlast it. */
  MoatsStepReasons *reasons;
  MoatsPaymentCache *payments;
  MoatsPreview *preview; /* the last one needed */
  double last_position;  /* of a frame on a screen */
};

MoatsPicture *
moats_picture_new(const MoatsDrawableRun *drawable, const MoatsViewport *viewport)
{
  MoatsPicture *self = g_new0(MoatsPicture, 1);
  self->drawable = moats_drawable_run_ref(drawable);
  self->projection = moats_projection_new(drawable->geometry, viewport);
  self->moats = moats_moat_layer_new();
  self->reasons = moats_step_reasons_new();
  self->payments = moats_payment_cache_new();
  self->labels = moats_label_layer_new(self->projection);
  self->unreachable =
      drawable->run->solved ? moats_list_new() : moats_find_unreachable(drawable->run->instance);
  return self;
}

void
moats_picture_free(MoatsPicture *self)
{
  g_array_unref(self->unreachable);
  g_clear_pointer(&self->reasons, moats_step_reasons_free);
  g_clear_pointer(&self->preview, moats_preview_free);
  g_hash_table_unref(self->payments);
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
  moats_step_reasons_free(self->reasons);
  g_hash_table_unref(self->payments);
  self->reasons = g_steal_pointer(&old->reasons);
  self->preview = g_steal_pointer(&old->preview);
  self->payments = g_hash_table_ref(old->payments);
}

const MoatsProjection *
moats_picture_get_projection(const MoatsPicture *self)
{
  return self->projection;
}

static void
light_entering_arcs(GArray *highlights, const MoatsMoment *moment, MoatsSubject pointed,
                    const MoatsTheme *theme)
{
  MoatsDualSet set;
  if (!moats_find_pointed_set(moment, pointed, &set))
    return;
  g_autoptr(GArray) entering = moats_dual_set_list_entering(&set, moment->run);
  for (guint i = 0; i < entering->len; i++)
    moats_highlights_add(highlights, MOATS_PART_ARC, moats_list_get(entering, i),
                         moats_colour_fade(moats_pointer_colour(theme), 0.7));
}

static GArray *
list_highlights(MoatsPicture *self, const MoatsTheme *theme, const MoatsMoment *moment,
                const MoatsPictureOptions *options, gboolean skip_reasons)
{
  GArray *highlights = moats_highlights_new();
  MoatsSubject pointed = moats_picture_options_get_pointed(options);
  gboolean growing = moment->phase == MOATS_PHASE_GROWTH;
  /* A frame has one subject, and in a coarse picture a purchase is too small for its reason. */
  if (!skip_reasons &&
      !(growing && (self->projection->coarse || options->previewing ||
                    options->inspected.part != MOATS_PART_NONE || pointed.part == MOATS_PART_SET ||
                    pointed.part == MOATS_PART_MOAT)))
    moats_step_reasons_light(self->reasons, moment, options->no_reason, theme, highlights);
  if (!self->projection->coarse && !skip_reasons)
    light_entering_arcs(highlights, moment, pointed, theme);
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

static const MoatsPreview *
get_preview(MoatsPicture *self, const MoatsMoment *moment, const MoatsPictureOptions *options)
{
  guint step = moats_moment_paying_step(moment), arc = moats_find_previewed_arc(moment, options);
  if (arc == MOATS_NONE || self->projection->coarse)
    return NULL;
  if (self->preview == NULL || self->preview->step != step || self->preview->arc != arc) {
    g_clear_pointer(&self->preview, moats_preview_free);
    self->preview = moats_preview_new(moment->run, step, arc);
  }
  return self->preview;
}

static void
draw(MoatsPicture *self, MoatsScene *scene, const MoatsPictureOptions *options,
     gboolean skip_reasons)
{
  MoatsMoment moment = moats_moment_at(self->drawable->run, options->position);
  const MoatsPreview *preview =
      options->previewing && !skip_reasons ? get_preview(self, &moment, options) : NULL;
  g_autoptr(MoatsRings) rings =
      moats_rings_new(self->drawable, self->projection, &moment, options, preview);
  g_autoptr(GArray) highlights =
      list_highlights(self, scene->theme, &moment, options, skip_reasons);
  if (preview != NULL)
    moats_highlights_add_role(highlights, preview->reason, preview->growing->len == 0, scene->theme,
                              1, 1);
  if (self->projection->coarse) {
    moats_draw_coarse_picture(scene, self->drawable, self->projection, &moment, highlights);
  } else {
    moats_moat_layer_draw(self->moats, scene, rings, self->payments, options);
    moats_draw_highlights(scene, self->projection, highlights, MOATS_PART_ARC);
    moats_draw_arcs(scene, self->projection, &moment, highlights);
    if (preview != NULL)
      moats_draw_arc(
          scene, self->projection, preview->arc,
          (MoatsPen){ scene->theme->ink, 1.3 * self->projection->sizes.thick_line, TRUE }, TRUE);
    moats_draw_highlights(scene, self->projection, highlights, MOATS_PART_VERTEX);
    moats_draw_vertices(scene, self->projection, &moment);
  }
  if (options->spotlight)
    draw_spotlight(self, scene, options->highlights);
  moats_draw_locator(scene, self->projection, &moment);
  if (!options->no_labels)
    moats_label_layer_draw(self->labels, scene, &moment, rings, self->payments, options);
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
                          run->instance->vertices->len > MOST_VERTICES_FOR_ALL_REASONS;
  self->last_position = options->position;
  draw(self, scene, options, skip_reasons);
  return !skip_reasons;
}

void
moats_picture_draw_moats(MoatsPicture *self, MoatsScene *scene, guint step)
{
  MoatsMoment moment = moats_moment_at(self->drawable->run, step);
  MoatsPictureOptions options = { .moats_only = TRUE, .no_fingers = TRUE };
  g_autoptr(MoatsRings) rings =
      moats_rings_new(self->drawable, self->projection, &moment, &options, NULL);
  if (self->projection->coarse)
    moats_draw_coarse_moats(scene, self->drawable, self->projection, &moment,
                            self->projection->arcs);
  else
    moats_moat_layer_draw(self->moats, scene, rings, self->payments, &options);
  scene->subject = MOATS_NO_SUBJECT;
}

MoatsSubject
moats_subject_owner(MoatsSubject subject)
{
  switch (subject.part) {
  case MOATS_PART_NAME:
    return (MoatsSubject){ MOATS_PART_VERTEX, subject.index };
  case MOATS_PART_VALUE:
    return (MoatsSubject){ MOATS_PART_SET, subject.index };
  case MOATS_PART_COST:
    return (MoatsSubject){ MOATS_PART_ARC, subject.index };
  case MOATS_PART_BUCKET:
    return (MoatsSubject){ MOATS_PART_ARC, moats_bucket_arc(subject.index) };
  default:
    return subject;
  }
}
