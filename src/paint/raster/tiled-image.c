/* A tile has a digest of the shapes that touch it, and is painted again only when that changes. */
#include "paint/raster/tiled-image.h"

#include <string.h>

#include "paint/digest.h"

/* Every usual scale divides this, so a tile also has a whole size in the units of its window. */
#define TILE_PIXELS 120

struct MoatsTiledImage {
  MoatsRasterPainter *painter;
  MoatsRasterSize size;
  int n_columns;
  GArray *tiles;        /* MoatsTile, row by row */
  MoatsDigest *digests; /* by tile */
};

static void
clear_tile(gpointer tile)
{
  g_clear_pointer(&((MoatsTile *)tile)->image, cairo_surface_destroy);
}

MoatsTiledImage *
moats_tiled_image_new(gboolean opaque)
{
  MoatsTiledImage *self = g_new0(MoatsTiledImage, 1);
  self->painter = moats_raster_painter_new(opaque);
  self->tiles = g_array_new(FALSE, FALSE, sizeof(MoatsTile));
  g_array_set_clear_func(self->tiles, clear_tile);
  return self;
}

void
moats_tiled_image_free(MoatsTiledImage *self)
{
  moats_raster_painter_free(self->painter);
  g_array_unref(self->tiles);
  g_free(self->digests);
  g_free(self);
}

/* Returns whether the tiles are new. */
static gboolean
resize(MoatsTiledImage *self, MoatsRasterSize size)
{
  if (moats_raster_size_equal(size, self->size))
    return FALSE;
  self->size = size;
  self->n_columns = (size.width + TILE_PIXELS - 1) / TILE_PIXELS;
  g_clear_pointer(&self->digests, g_free);
  g_array_set_size(self->tiles, 0);
  for (int y = 0; y < size.height; y += TILE_PIXELS)
    for (int x = 0; x < size.width; x += TILE_PIXELS) {
      MoatsTile tile = { .place = { x, y, MIN(TILE_PIXELS, size.width - x),
                                    MIN(TILE_PIXELS, size.height - y) } };
      g_array_append_val(self->tiles, tile);
    }
  return TRUE;
}

/* Returns NULL for a scene with packed shapes, which are too many to be worth digesting. */
static MoatsDigest *
digest_tiles(const MoatsTiledImage *self, const MoatsScene *scene)
{
  if (scene->n_packed > 0)
    return NULL;
  MoatsDigest *digests = g_new(MoatsDigest, self->tiles->len);
  for (guint i = 0; i < self->tiles->len; i++)
    digests[i] = moats_digest_paper(scene);
  for (guint i = 0; i < scene->shapes->len; i++) {
    const MoatsShape *shape = moats_scene_shape(scene, i);
    cairo_rectangle_int_t extents = moats_raster_extents_of(scene, shape, self->size);
    if (extents.width == 0 || extents.height == 0)
      continue;
    MoatsDigest digest = moats_digest_shape(scene, shape);
    for (int row = extents.y / TILE_PIXELS; row * TILE_PIXELS < extents.y + extents.height; row++)
      for (int column = extents.x / TILE_PIXELS; column * TILE_PIXELS < extents.x + extents.width;
           column++)
        moats_digest_add(&digests[row * self->n_columns + column], digest);
  }
  return digests;
}

static const guint32 *
find_row(const MoatsPixels *pixels, const MoatsTile *tile, int y)
{
  return pixels->data + (tile->place.y + y) * pixels->stride + tile->place.x;
}

static guint8 *
get_own_row(const MoatsTile *tile, int y)
{
  return cairo_image_surface_get_data(tile->image) +
         (gsize)y * cairo_image_surface_get_stride(tile->image);
}

static gboolean
is_plain(const MoatsTile *tile, const MoatsPixels *pixels)
{
  const guint32 *top = find_row(pixels, tile, 0);
  gsize size = tile->place.width * sizeof *top;
  gboolean plain =
      (top[0] == 0 || top[0] >> 24 == 0xff) && memcmp(top, top + 1, size - sizeof *top) == 0;
  for (int y = 1; plain && y < tile->place.height; y++)
    plain = memcmp(top, find_row(pixels, tile, y), size) == 0;
  return plain;
}

static gboolean
is_up_to_date(const MoatsTile *tile, const MoatsPixels *pixels)
{
  if (tile->image == NULL)
    return *find_row(pixels, tile, 0) == tile->colour && is_plain(tile, pixels);
  gboolean same = TRUE;
  for (int y = 0; same && y < tile->place.height; y++)
    same = memcmp(get_own_row(tile, y), find_row(pixels, tile, y),
                  tile->place.width * sizeof(guint32)) == 0;
  return same;
}

static void
copy_pixels(MoatsTile *tile, const MoatsPixels *pixels)
{
  clear_tile(tile);
  tile->colour = *find_row(pixels, tile, 0);
  if (is_plain(tile, pixels))
    return;
  tile->image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, tile->place.width, tile->place.height);
  for (int y = 0; y < tile->place.height; y++)
    memcpy(get_own_row(tile, y), find_row(pixels, tile, y), tile->place.width * sizeof(guint32));
  cairo_surface_mark_dirty(tile->image);
}

const GArray *
moats_tiled_image_update(MoatsTiledImage *self, const MoatsScene *scene, MoatsRasterSize size)
{
  gboolean resized = resize(self, size);
  g_autofree MoatsDigest *before = self->digests;
  self->digests = digest_tiles(self, scene);
  cairo_region_t *region = cairo_region_create();
  for (guint i = 0; i < self->tiles->len; i++) {
    MoatsTile *tile = &g_array_index(self->tiles, MoatsTile, i);
    tile->changed = before == NULL || self->digests == NULL || before[i] != self->digests[i];
    if (tile->changed)
      cairo_region_union_rectangle(region, &tile->place);
  }
  const MoatsPixels *pixels = moats_raster_painter_paint(self->painter, scene, size, region);
  cairo_region_destroy(region);

  /* A slanting shape leaves most of the tiles in its extents as they were. */
  for (guint i = 0; i < self->tiles->len; i++) {
    MoatsTile *tile = &g_array_index(self->tiles, MoatsTile, i);
    tile->changed = resized || (tile->changed && !is_up_to_date(tile, pixels));
    if (tile->changed)
      copy_pixels(tile, pixels);
  }
  return self->tiles;
}
