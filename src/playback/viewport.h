/* Cameras and viewports, which take an instance's coordinates to pixels. */
#pragma once

#include "playback/geometry.h"

/* A camera is where the user looks, whatever the window's size. Zeroed, it fits the whole graph. */
typedef struct {
  MoatsPoint shift; /* from the graph's middle, in the instance's coordinates */
  double doublings; /* how often the scale that fits is doubled */
} MoatsCamera;

typedef struct {
  MoatsBox frame;
  double unit;       /* pixels to a unit of size: more on large frames and when presenting */
  MoatsPoint centre; /* the instance's point in the middle of the frame */
  double scale;
} MoatsViewport;

/* Returns the unit that suits a frame of this size on a desktop. */
double moats_unit_for_frame(MoatsBox frame);

MoatsViewport moats_viewport_new(const MoatsGeometry *geometry, MoatsCamera camera, MoatsBox frame,
                                 double unit);
gboolean moats_viewport_equal(const MoatsViewport *a, const MoatsViewport *b);

static inline MoatsPoint
moats_viewport_to_pixels(const MoatsViewport *self, MoatsPoint point)
{
  MoatsPoint middle = moats_box_centre(self->frame);
  return (MoatsPoint){ middle.x + (point.x - self->centre.x) * self->scale,
                       middle.y - (point.y - self->centre.y) * self->scale };
}

static inline MoatsPoint
moats_viewport_from_pixels(const MoatsViewport *self, MoatsPoint pixel)
{
  MoatsPoint middle = moats_box_centre(self->frame);
  return (MoatsPoint){ self->centre.x + (pixel.x - middle.x) / self->scale,
                       self->centre.y - (pixel.y - middle.y) / self->scale };
}

MoatsBox moats_viewport_box_from_pixels(const MoatsViewport *self, MoatsBox pixels);

/* `viewport` must be the one that the camera gives now. The graph never leaves the frame. */
MoatsCamera moats_camera_pan(MoatsCamera self, const MoatsGeometry *geometry,
                             const MoatsViewport *viewport, MoatsPoint pixels);
MoatsCamera moats_camera_zoom(MoatsCamera self, const MoatsGeometry *geometry,
                              const MoatsViewport *viewport, double doublings, MoatsPoint fixed);

/* Returns the camera that shows a geometry at the same place and scale as `viewport` does. */
MoatsCamera moats_camera_matching(const MoatsGeometry *geometry, const MoatsViewport *viewport);

/* Returns a camera that shows all of `area`, and if possible at a scale that shows labels. */
MoatsCamera moats_camera_reveal(MoatsCamera self, const MoatsGeometry *geometry,
                                const MoatsViewport *viewport, MoatsBox area);
