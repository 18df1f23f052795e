#include "screen.h"

#include <time.h>

#include "paint/cairo-painter.h"

#define WIDTH 1920
#define HEIGHT 1080
#define PICK_TOLERANCE 4.0

static double
now(void)
{
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

Screen
screen_new(const MoatsDrawableRun *drawable)
{
  return (Screen){ .drawable = drawable,
                   .scene = moats_scene_new(moats_theme_get(FALSE)),
                   .tiles = moats_tiled_image_new(TRUE),
                   .image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT) };
}

void
screen_clear(Screen *self)
{
  g_clear_pointer(&self->picture, moats_picture_free);
  cairo_surface_destroy(self->image);
  moats_scene_free(self->scene);
  moats_tiled_image_free(self->tiles);
}

static MoatsViewport
viewport_for(const Screen *self, MoatsCamera camera)
{
  MoatsBox frame = { 0, 0, WIDTH, HEIGHT };
  return moats_viewport_new(self->drawable->geometry, camera, frame, moats_unit_for_frame(frame));
}

MoatsViewport
screen_get_viewport(const Screen *self)
{
  return viewport_for(self, self->camera);
}

double
screen_time_frame(Screen *self, double position)
{
  double start = now();
  MoatsViewport viewport = screen_get_viewport(self);
  moats_scene_start_frame(self->scene, self->scene->theme);
  moats_picture_renew(&self->picture, self->drawable, &viewport);
  moats_picture_draw_frame(self->picture, self->scene,
                           &(MoatsPictureOptions){ .position = position });
  moats_tiled_image_update(self->tiles, self->scene, (MoatsRasterSize){ WIDTH, HEIGHT, 1 });
  return now() - start;
}

double
screen_time_pick(const Screen *self, MoatsPoint pointer)
{
  double start = now();
  moats_scene_pick(self->scene, pointer, PICK_TOLERANCE);
  return now() - start;
}

double
screen_time_cairo_frame(const Screen *self)
{
  double start = now();
  cairo_t *cr = cairo_create(self->image);
  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_paint(cr);
  moats_paint_scene(cr, self->scene);
  cairo_destroy(cr);
  return now() - start;
}

double
screen_time_cairo_arcs(const Screen *self)
{
  const MoatsGeometry *geometry = self->drawable->geometry;
  MoatsViewport whole = viewport_for(self, (MoatsCamera){ 0 });
  double start = now();
  cairo_t *cr = cairo_create(self->image);
  cairo_set_line_width(cr, 1);
  for (guint a = 0; a < geometry->instance->arcs->len; a++) {
    const MoatsArc *arc = moats_instance_arc(geometry->instance, a);
    MoatsPoint tail =
        moats_viewport_to_pixels(&whole, moats_geometry_position(geometry, arc->tail));
    MoatsPoint head =
        moats_viewport_to_pixels(&whole, moats_geometry_position(geometry, arc->head));
    cairo_move_to(cr, tail.x, tail.y);
    cairo_line_to(cr, head.x, head.y);
    cairo_stroke(cr);
  }
  cairo_destroy(cr);
  return now() - start;
}
