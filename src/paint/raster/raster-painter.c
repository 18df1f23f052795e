#include "paint/raster/raster-painter.h"

#include "paint/cairo-painter.h"
#include "paint/raster/outline.h"
#include "paint/raster/polygon.h"
#include "paint/raster/simple-shapes.h"

#define FETCH_DISTANCE 16 /* packed shapes */
#define FETCHED_ROWS 4

struct MoatsRasterPainter {
  gboolean opaque;
  MoatsFiller *filler;
  cairo_surface_t *image;
  MoatsPixels pixels;            /* of the image */
  GArray *path, *dash, *outline; /* MoatsPoint */

  /* These are valid only while a scene is being painted. */
  double scale;
  cairo_t *cr;
};

MoatsRasterPainter *
moats_raster_painter_new(gboolean opaque)
{
  MoatsRasterPainter *self = g_new0(MoatsRasterPainter, 1);
  self->opaque = opaque;
  self->path = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  self->dash = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  self->outline = g_array_new(FALSE, FALSE, sizeof(MoatsPoint));
  return self;
}

static void
release_memory(MoatsRasterPainter *self)
{
  g_clear_pointer(&self->filler, moats_filler_free);
  g_clear_pointer(&self->image, cairo_surface_destroy);
  g_clear_pointer(&self->pixels.data, g_free);
}

void
moats_raster_painter_free(MoatsRasterPainter *self)
{
  release_memory(self);
  g_array_unref(self->path);
  g_array_unref(self->dash);
  g_array_unref(self->outline);
  g_free(self);
}

static inline MoatsPoint
to_pixels(const MoatsRasterPainter *self, MoatsPoint point)
{
  return (MoatsPoint){ point.x * self->scale, point.y * self->scale };
}

static void
fill_path(MoatsRasterPainter *self, const GArray *path, MoatsPackedColour colour)
{
  moats_fill_polygon(self->filler, &self->pixels, (const MoatsPoint *)(gconstpointer)path->data,
                     path->len, colour);
}

static void
stroke_path(MoatsRasterPainter *self, const GArray *path, MoatsPen pen)
{
  const MoatsPoint *points = (const MoatsPoint *)(gconstpointer)path->data;
  MoatsPackedColour colour = moats_colour_pack(pen.colour);
  double width = pen.width * self->scale;
  if (path->len <= 2) {
    moats_stroke_segment(&self->pixels, points[0], points[path->len - 1], width,
                         moats_pen_has_round_ends(pen), colour);
    return;
  }
  g_array_set_size(self->outline, 0);
  moats_outline_stroke(path, width, moats_pen_has_round_ends(pen), self->outline);
  fill_path(self, self->outline, colour);
}

static void
dash_path(MoatsRasterPainter *self, const GArray *path, MoatsPen pen)
{
  MoatsPoint lengths = to_pixels(self, moats_pen_dashes(pen));
  double place = 0;
  while (place < path->len - 1) {
    g_array_set_size(self->dash, 0);
    moats_walk_path(path, &place, lengths.x, self->dash);
    stroke_path(self, self->dash, pen);
    moats_walk_path(path, &place, lengths.y, self->dash);
  }
}

static void
paint_outlined(MoatsRasterPainter *self, const MoatsShape *shape, const MoatsPoint *points)
{
  g_array_set_size(self->path, 0);
  moats_flatten_shape(shape, points, self->scale, self->path);
  if (shape->pen.width == 0)
    fill_path(self, self->path, moats_colour_pack(shape->pen.colour));
  else if (shape->pen.dashed)
    dash_path(self, self->path, shape->pen);
  else
    stroke_path(self, self->path, shape->pen);
}

static void
paint_shape(MoatsRasterPainter *self, const MoatsShape *shape, const MoatsPoint *points)
{
  const MoatsPixels *pixels = &self->pixels;
  MoatsPackedColour colour = moats_colour_pack(shape->pen.colour);
  gboolean filled = shape->pen.width == 0;
  if (filled && shape->kind == MOATS_SHAPE_DISC)
    moats_fill_disc(pixels, to_pixels(self, points[0]), shape->radius * self->scale, colour);
  else if (filled && shape->kind == MOATS_SHAPE_BOX)
    moats_fill_box(pixels,
                   moats_box_spanning(to_pixels(self, points[0]), to_pixels(self, points[1])),
                   shape->radius * self->scale, colour);
  else if (filled && shape->kind == MOATS_SHAPE_POLYGON && self->scale == 1)
    moats_fill_polygon(self->filler, pixels, points, shape->n_points, colour);
  else
    paint_outlined(self, shape, points);
}

/* Packed shapes come in the order of a Hilbert curve, whose rows the processor cannot predict. */
static inline void
prefetch_pixels(const MoatsRasterPainter *self, const MoatsPackedShape *packed)
{
  int x = (int)(packed->x0 * self->scale), y = (int)(packed->y0 * self->scale) - FETCHED_ROWS / 2;
  if (x < 0 || x >= self->pixels.width || y < 0 || y + FETCHED_ROWS > self->pixels.height)
    return;
  for (int row = y; row < y + FETCHED_ROWS; row++)
    __builtin_prefetch(self->pixels.data + row * self->pixels.stride + x, 1);
}

static void
paint_packed_shapes(const MoatsRasterPainter *self, const MoatsPackedShape *packed_shapes,
                    guint n_packed)
{
  for (const MoatsPackedShape *packed = packed_shapes; packed < packed_shapes + n_packed;
       packed++) {
    if (packed_shapes + n_packed - packed > FETCH_DISTANCE)
      prefetch_pixels(self, packed + FETCH_DISTANCE);
    MoatsPoint from = to_pixels(self, moats_packed_shape_from(packed));
    double radius = packed->radius * self->scale;
    if (packed->kind == MOATS_PACKED_DISC)
      moats_fill_disc(&self->pixels, from, radius, packed->colour);
    else if (packed->kind == MOATS_PACKED_SQUARE)
      moats_fill_box(&self->pixels, moats_box_around(from, 2 * radius, 2 * radius), 0,
                     packed->colour);
    else if (!moats_stroke_hairline(&self->pixels, packed, (float)self->scale))
      moats_stroke_segment(
          &self->pixels, from, to_pixels(self, moats_packed_shape_to(packed)), 2 * radius,
          moats_pen_has_round_ends((MoatsPen){ .width = 2 * packed->radius }), packed->colour);
  }
}

static void
paint_with_cairo(const MoatsRasterPainter *self, const MoatsScene *scene, const MoatsShape *shape)
{
  cairo_surface_mark_dirty(cairo_get_target(self->cr));
  moats_paint_shape(self->cr, scene, shape);
  cairo_surface_flush(cairo_get_target(self->cr));
}

/* Letters may lean out of their box, and any edge may shade the next pixel. */
cairo_rectangle_int_t
moats_raster_extents_of(const MoatsScene *scene, const MoatsShape *shape, MoatsRasterSize size)
{
  if (shape->kind == MOATS_SHAPE_PACKED || shape->kind == MOATS_SHAPE_CLIP ||
      shape->kind == MOATS_SHAPE_UNCLIP)
    return (cairo_rectangle_int_t){ 0, 0, size.width, size.height };
  MoatsBox box = moats_scene_bounds_of(scene, shape);
  double margin = 1 + (shape->kind == MOATS_SHAPE_TEXT ? shape->font.size * size.scale : 0);
  int x0 = (int)fmin(fmax(box.x0 * size.scale - margin, 0), size.width);
  int y0 = (int)fmin(fmax(box.y0 * size.scale - margin, 0), size.height);
  int x1 = (int)fmin(fmax(box.x1 * size.scale + margin + 1, x0), size.width);
  int y1 = (int)fmin(fmax(box.y1 * size.scale + margin + 1, y0), size.height);
  return (cairo_rectangle_int_t){ x0, y0, x1 - x0, y1 - y0 };
}

/* Cairo paints text, and whatever is clipped or has no paper under it. A shape that touches the
 * region is painted whole, so its pixels do not depend on the region. */
static void
paint_shapes(MoatsRasterPainter *self, const MoatsScene *scene, MoatsRasterSize size,
             const cairo_region_t *region)
{
  guint n_clips = 0;
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    cairo_rectangle_int_t extents = moats_raster_extents_of(scene, shape, size);
    if (cairo_region_contains_rectangle(region, &extents) == CAIRO_REGION_OVERLAP_OUT)
      continue;
    n_clips += shape->kind == MOATS_SHAPE_CLIP;
    if (!self->opaque || n_clips > 0 || shape->kind == MOATS_SHAPE_TEXT)
      paint_with_cairo(self, scene, shape);
    else if (shape->kind == MOATS_SHAPE_PACKED)
      paint_packed_shapes(self, scene->packed_shapes + shape->first_packed, shape->n_packed);
    else
      paint_shape(self, shape, moats_scene_points(scene, shape));
    n_clips -= shape->kind == MOATS_SHAPE_UNCLIP;
  }
}

static void
resize(MoatsRasterPainter *self, int width, int height)
{
  if (width == self->pixels.width && height == self->pixels.height)
    return;
  release_memory(self);
  self->filler = moats_filler_new(width, height);
  gsize stride = (gsize)moats_quad_start(width + 2 * MOATS_QUAD - 1);
  self->pixels = (MoatsPixels){ g_new0(guint32, stride * height), stride, width, height };
  self->image =
      cairo_image_surface_create_for_data((guint8 *)self->pixels.data, CAIRO_FORMAT_ARGB32, width,
                                          height, (int)(stride * sizeof(guint32)));
}

static void
clear(MoatsRasterPainter *self, const cairo_region_t *region, MoatsPackedColour colour)
{
  MoatsQuadBits quad = (MoatsQuadBits){ 0 } + (gint32)colour;
  for (int i = 0; i < cairo_region_num_rectangles(region); i++) {
    cairo_rectangle_int_t part;
    cairo_region_get_rectangle(region, i, &part);
    for (int y = part.y; y < part.y + part.height; y++) {
      guint32 *row = self->pixels.data + y * self->pixels.stride + part.x;
      for (int x = 0; x < part.width; x += MOATS_QUAD)
        *(MoatsQuadBits *)(row + x) = quad;
    }
  }
}

const MoatsPixels *
moats_raster_painter_paint(MoatsRasterPainter *self, const MoatsScene *scene, MoatsRasterSize size,
                           const cairo_region_t *region)
{
  resize(self, size.width, size.height);
  self->scale = size.scale;
  clear(self, region, self->opaque ? moats_colour_pack(scene->theme->paper) : 0);
  cairo_surface_set_device_scale(self->image, size.scale, size.scale);
  self->cr = cairo_create(self->image);
  paint_shapes(self, scene, size, region);
  g_clear_pointer(&self->cr, cairo_destroy);
  return &self->pixels;
}
