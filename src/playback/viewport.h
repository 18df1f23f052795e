/* From an instance's coordinates to pixels. */
#pragma once

#include "playback/geometry.h"

/* Where the user is looking, apart from the size of the window. Zeroed, it fits the figure. */
typedef struct {
  MoatsPoint shift; /* from the figure's middle, in its coordinates */
  double doublings; /* of the scale that fits */
} MoatsCamera;

typedef struct {
  MoatsBox frame;
  double unit; /* pixels to one pixel of the design: larger on large frames, and for a back row */
  MoatsPoint centre; /* the point of the figure in the middle of the frame */
  double scale;
} MoatsViewport;

/* The unit that suits a frame of this size at a desk. */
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

/* `viewport` is the one that the camera gives now. The figure never leaves the frame entirely. */
MoatsCamera moats_camera_pan(MoatsCamera self, const MoatsGeometry *geometry,
                             const MoatsViewport *viewport, MoatsPoint pixels);
MoatsCamera moats_camera_zoom(MoatsCamera self, const MoatsGeometry *geometry,
                              const MoatsViewport *viewport, double doublings, MoatsPoint fixed);

/* The camera that shows a figure in the same place and at the same scale as `viewport` does. */
MoatsCamera moats_camera_matching(const MoatsGeometry *geometry, const MoatsViewport *viewport);

/* Shows all of an area of the figure, large enough for labels if that leaves room for it. */
MoatsCamera moats_camera_reveal(MoatsCamera self, const MoatsGeometry *geometry,
                                const MoatsViewport *viewport, MoatsBox area);
