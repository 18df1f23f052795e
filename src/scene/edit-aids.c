#include "scene/edit-aids.h"

#include "scene/glyphs.h"

#define FINEST_DRAWN_GRID 24.0 /* units */

double
moats_grid_step(const MoatsViewport *viewport, gboolean coarse)
{
  double least = (coarse ? FINEST_DRAWN_GRID * viewport->unit : 0.5) / viewport->scale;
  double power = pow(10, floor(log10(least)));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

void
moats_draw_grid(MoatsScene *scene, const MoatsViewport *viewport)
{
  double step = moats_grid_step(viewport, TRUE), pitch = step * viewport->scale;
  MoatsBox frame = viewport->frame, area = moats_viewport_box_to_figure(viewport, frame);
  MoatsPoint first = moats_viewport_to_pixels(
      viewport, (MoatsPoint){ ceil(area.x0 / step) * step, floor(area.y1 / step) * step });
  MoatsPen pen = moats_stroke(moats_colour_fade(scene->theme->ink, 0.08), 1);
  for (int i = 0; i * pitch < moats_box_width(frame); i++) {
    double x = floor(first.x + i * pitch) + 0.5;
    moats_scene_add_segment(scene, (MoatsPoint){ x, frame.y0 }, (MoatsPoint){ x, frame.y1 }, pen);
  }
  for (int i = 0; i * pitch < moats_box_height(frame); i++) {
    double y = floor(first.y + i * pitch) + 0.5;
    moats_scene_add_segment(scene, (MoatsPoint){ frame.x0, y }, (MoatsPoint){ frame.x1, y }, pen);
  }
}

void
moats_draw_invitation(MoatsScene *scene, const MoatsViewport *viewport)
{
  moats_scene_add_text(scene, "Click to place the root, or press N",
                       (MoatsFont){ 22 * viewport->unit, 0 }, moats_box_centre(viewport->frame),
                       MOATS_ANCHOR_CENTRE, scene->theme->muted);
}

void
moats_draw_band(MoatsScene *scene, MoatsBox box)
{
  moats_scene_add_box(scene, box, 0, moats_fill(moats_colour_fade(scene->theme->accent, 0.12)));
  moats_scene_add_box(scene, box, 0, moats_stroke(scene->theme->accent, 1));
}

void
moats_draw_new_arc(MoatsScene *scene, const MoatsViewport *viewport, MoatsPoint tail,
                   MoatsPoint head)
{
  double unit = viewport->unit;
  /* Until it leads anywhere, a stub shows that an arc has been started. */
  if (moats_point_distance(tail, head) < unit)
    head = (MoatsPoint){ tail.x + 40 * unit, tail.y - 40 * unit };
  MoatsCurve curve = moats_curve_bent(tail, head, 0);
  moats_draw_arrow(scene, &curve, (MoatsPen){ scene->theme->accent, 2.5 * unit, TRUE }, 15 * unit);
}
