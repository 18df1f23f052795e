#include "scene/viewport.h"

#define DESIGN_WIDTH 1000.0
#define DESIGN_HEIGHT 640.0
#define LEAST_UNIT 0.9
#define WIDEST_SPACING 300.0
#define FURTHEST_OUT (-2.0)
#define FURTHEST_IN 24.0
#define LEGIBLE_SPACING 45.0
#define REVEAL_MARGIN 18.0

double
moats_unit_for_frame(MoatsBox frame)
{
  return fmax(LEAST_UNIT,
              fmin(moats_box_width(frame) / DESIGN_WIDTH, moats_box_height(frame) / DESIGN_HEIGHT));
}

static double
scale_within(const MoatsFigure *figure, MoatsBox frame, double margin)
{
  double width = fmax(moats_box_width(frame) - 2.4 * margin, 1);
  double height = fmax(moats_box_height(frame) - 2 * margin, 1);
  return fmin(width / moats_box_width(figure->bounds), height / moats_box_height(figure->bounds));
}

/* The margin holds the outer moats and names, which a dense figure draws small or not at all. */
static double
fitting_scale(const MoatsFigure *figure, MoatsBox frame, double unit)
{
  double spacing = figure->spacing * scale_within(figure, frame, 0);
  double margin = CLAMP(0.7 * spacing, 20 * unit, 56 * unit);
  return fmin(scale_within(figure, frame, margin), WIDEST_SPACING * unit / figure->spacing);
}

MoatsViewport
moats_viewport_new(const MoatsFigure *figure, MoatsCamera camera, MoatsBox frame, double unit)
{
  return (MoatsViewport){
    .frame = frame,
    .unit = unit,
    .centre = moats_point_step(moats_box_centre(figure->bounds), camera.shift, 1),
    .scale = fitting_scale(figure, frame, unit) * exp2(camera.doublings),
  };
}

gboolean
moats_viewport_equal(const MoatsViewport *a, const MoatsViewport *b)
{
  return moats_box_encloses(a->frame, b->frame) && moats_box_encloses(b->frame, a->frame) &&
         a->unit == b->unit && a->centre.x == b->centre.x && a->centre.y == b->centre.y &&
         a->scale == b->scale;
}

MoatsBox
moats_viewport_box_to_figure(const MoatsViewport *self, MoatsBox pixels)
{
  return moats_box_spanning(moats_viewport_to_figure(self, (MoatsPoint){ pixels.x0, pixels.y0 }),
                            moats_viewport_to_figure(self, (MoatsPoint){ pixels.x1, pixels.y1 }));
}

MoatsCamera
moats_camera_pan(MoatsCamera self, const MoatsFigure *figure, const MoatsViewport *viewport,
                 MoatsPoint pixels)
{
  double reach_x = moats_box_width(figure->bounds) / 2 +
                   0.4 * moats_box_width(viewport->frame) / viewport->scale;
  double reach_y = moats_box_height(figure->bounds) / 2 +
                   0.4 * moats_box_height(viewport->frame) / viewport->scale;
  self.shift.x = CLAMP(self.shift.x - pixels.x / viewport->scale, -reach_x, reach_x);
  self.shift.y = CLAMP(self.shift.y + pixels.y / viewport->scale, -reach_y, reach_y);
  return self;
}

MoatsCamera
moats_camera_zoom(MoatsCamera self, const MoatsFigure *figure, const MoatsViewport *viewport,
                  double doublings, MoatsPoint fixed)
{
  self.doublings = CLAMP(self.doublings + doublings, FURTHEST_OUT, FURTHEST_IN);
  MoatsViewport zoomed = moats_viewport_new(figure, self, viewport->frame, viewport->unit);
  MoatsPoint moved = moats_viewport_to_pixels(&zoomed, moats_viewport_to_figure(viewport, fixed));
  return moats_camera_pan(self, figure, &zoomed,
                          (MoatsPoint){ fixed.x - moved.x, fixed.y - moved.y });
}

MoatsCamera
moats_camera_matching(const MoatsFigure *figure, const MoatsViewport *viewport)
{
  return (MoatsCamera){ moats_point_step(viewport->centre, moats_box_centre(figure->bounds), -1),
                        log2(viewport->scale /
                             fitting_scale(figure, viewport->frame, viewport->unit)) };
}

MoatsCamera
moats_camera_reveal(MoatsCamera self, const MoatsFigure *figure, const MoatsViewport *viewport,
                    MoatsBox area)
{
  MoatsBox inner = moats_box_grow(viewport->frame, -REVEAL_MARGIN * viewport->unit);
  double widest = fmin(fmax(moats_box_width(inner), 1) / moats_box_width(area),
                       fmax(moats_box_height(inner), 1) / moats_box_height(area));
  double legible = LEGIBLE_SPACING * viewport->unit / figure->spacing;
  MoatsViewport next = *viewport;
  if (viewport->scale > widest || viewport->scale < fmin(legible, 0.4 * widest))
    next.scale = fmin(fmax(viewport->scale, legible), 0.85 * widest);
  if (next.scale == viewport->scale &&
      moats_box_encloses(moats_viewport_box_to_figure(viewport, inner), area))
    return self;
  next.centre = moats_box_centre(area);
  return moats_camera_matching(figure, &next);
}
