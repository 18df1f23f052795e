#include "playback/viewport.h"

/* In a frame of this size, a unit is one pixel. */
#define REFERENCE_WIDTH 1000.0
#define REFERENCE_HEIGHT 640.0
#define LEAST_UNIT 0.9
#define WIDEST_SPACING 300.0
#define FURTHEST_OUT (-2.0)
#define FURTHEST_IN 24.0
#define LEGIBLE_SPACING 45.0
#define REVEAL_MARGIN 18.0

double
moats_unit_for_frame(MoatsBox frame)
{
  return fmax(LEAST_UNIT, fmin(moats_box_width(frame) / REFERENCE_WIDTH,
                               moats_box_height(frame) / REFERENCE_HEIGHT));
}

static double
scale_within(const MoatsGeometry *geometry, MoatsBox frame, double margin)
{
  double width = fmax(moats_box_width(frame) - 2.4 * margin, 1);
  double height = fmax(moats_box_height(frame) - 2 * margin, 1);
  return fmin(width / moats_box_width(geometry->bounds),
              height / moats_box_height(geometry->bounds));
}

/* The margin holds the outer moats and names, which a dense graph draws small or not at all. */
static double
fitting_scale(const MoatsGeometry *geometry, MoatsBox frame, double unit)
{
  double spacing = geometry->spacing * scale_within(geometry, frame, 0);
  double margin = CLAMP(0.7 * spacing, 20 * unit, 56 * unit);
  return fmin(scale_within(geometry, frame, margin), WIDEST_SPACING * unit / geometry->spacing);
}

MoatsViewport
moats_viewport_new(const MoatsGeometry *geometry, MoatsCamera camera, MoatsBox frame, double unit)
{
  return (MoatsViewport){
    .frame = frame,
    .unit = unit,
    .centre = moats_point_step(moats_box_centre(geometry->bounds), camera.shift, 1),
    .scale = fitting_scale(geometry, frame, unit) * exp2(camera.doublings),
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
moats_viewport_box_from_pixels(const MoatsViewport *self, MoatsBox pixels)
{
  return moats_box_spanning(moats_viewport_from_pixels(self, (MoatsPoint){ pixels.x0, pixels.y0 }),
                            moats_viewport_from_pixels(self, (MoatsPoint){ pixels.x1, pixels.y1 }));
}

MoatsCamera
moats_camera_pan(MoatsCamera self, const MoatsGeometry *geometry, const MoatsViewport *viewport,
                 MoatsPoint pixels)
{
  double reach_x = moats_box_width(geometry->bounds) / 2 +
                   0.4 * moats_box_width(viewport->frame) / viewport->scale;
  double reach_y = moats_box_height(geometry->bounds) / 2 +
                   0.4 * moats_box_height(viewport->frame) / viewport->scale;
  self.shift.x = CLAMP(self.shift.x - pixels.x / viewport->scale, -reach_x, reach_x);
  self.shift.y = CLAMP(self.shift.y + pixels.y / viewport->scale, -reach_y, reach_y);
  return self;
}

MoatsCamera
moats_camera_zoom(MoatsCamera self, const MoatsGeometry *geometry, const MoatsViewport *viewport,
                  double doublings, MoatsPoint fixed)
{
  self.doublings = CLAMP(self.doublings + doublings, FURTHEST_OUT, FURTHEST_IN);
  MoatsViewport zoomed = moats_viewport_new(geometry, self, viewport->frame, viewport->unit);
  MoatsPoint moved = moats_viewport_to_pixels(&zoomed, moats_viewport_from_pixels(viewport, fixed));
  return moats_camera_pan(self, geometry, &zoomed,
                          (MoatsPoint){ fixed.x - moved.x, fixed.y - moved.y });
}

MoatsCamera
moats_camera_matching(const MoatsGeometry *geometry, const MoatsViewport *viewport)
{
  return (MoatsCamera){ moats_point_step(viewport->centre, moats_box_centre(geometry->bounds), -1),
                        log2(viewport->scale /
                             fitting_scale(geometry, viewport->frame, viewport->unit)) };
}

MoatsCamera
moats_camera_reveal(MoatsCamera self, const MoatsGeometry *geometry, const MoatsViewport *viewport,
                    MoatsBox area)
{
  MoatsBox inner = moats_box_grow(viewport->frame, -REVEAL_MARGIN * viewport->unit);
  double widest = fmin(fmax(moats_box_width(inner), 1) / moats_box_width(area),
                       fmax(moats_box_height(inner), 1) / moats_box_height(area));
  double legible = LEGIBLE_SPACING * viewport->unit / geometry->spacing;
  MoatsViewport next = *viewport;
  if (viewport->scale > widest || viewport->scale < fmin(legible, 0.4 * widest))
    next.scale = fmin(fmax(viewport->scale, legible), 0.85 * widest);
  if (next.scale == viewport->scale &&
      moats_box_encloses(moats_viewport_box_from_pixels(viewport, inner), area))
    return self;
  next.centre = moats_box_centre(area);
  return moats_camera_matching(geometry, &next);
}
