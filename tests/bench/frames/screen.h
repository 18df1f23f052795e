/* A canvas of 1920x1080 without its window. Times are in milliseconds of this thread's processor
 * time, so that other programs do not count. */
#pragma once

#include "paint/raster/tiled-image.h"
#include "scene/picture/picture.h"

typedef struct {
  const MoatsDrawableRun *drawable;
  MoatsCamera camera;
  MoatsPicture *picture;
  MoatsScene *scene;
  MoatsTiledImage *tiles;
  cairo_surface_t *image; /* for Cairo to paint on */
} Screen;

Screen screen_new(const MoatsDrawableRun *drawable);
void screen_clear(Screen *self);

MoatsViewport screen_get_viewport(const Screen *self);

/* Composes and paints a frame by the calls that the canvas makes. */
double screen_time_frame(Screen *self, double position);

/* Finds what is under the pointer in the last frame. */
double screen_time_pick(const Screen *self, MoatsPoint pointer);

/* These are the baselines: Cairo painting the last frame's scene, and Cairo stroking each arc of
 * the whole graph as one line. */
double screen_time_cairo_frame(const Screen *self);
double screen_time_cairo_arcs(const Screen *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Screen, screen_clear)
