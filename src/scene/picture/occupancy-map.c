#include "scene/picture/occupancy-map.h"

#include <string.h>

#define CELL 3.0

struct MoatsOccupancyMap {
  MoatsBox frame;
  MoatsPoint origin;
  double cell, cells_per_pixel;
  int n_columns, n_rows;
  guint32 *ink; /* summed: each cell counts the inked ones above it and to its left */
  guint8 *vertices, *taken;
};

/* The range includes x0 and y0, but not x1 and y1. */
typedef struct {
  int x0, y0, x1, y1;
} Cells;

static gsize
offset_of(const MoatsOccupancyMap *self, int x, int y)
{
  return (gsize)y * (gsize)self->n_columns + (gsize)x;
}

static inline int
cell_of(const MoatsOccupancyMap *self, double pixels, int count)
{
  double cells = MAX(pixels * self->cells_per_pixel, 0);
  return (int)MIN(cells, count - 2);
}

static inline Cells
cells_under(const MoatsOccupancyMap *self, MoatsBox box)
{
  return (Cells){ cell_of(self, box.x0 - self->origin.x, self->n_columns),
                  cell_of(self, box.y0 - self->origin.y, self->n_rows),
                  cell_of(self, box.x1 - self->origin.x, self->n_columns) + 1,
                  cell_of(self, box.y1 - self->origin.y, self->n_rows) + 1 };
}

static void
set_cells(const MoatsOccupancyMap *self, guint8 *grid, MoatsBox box)
{
  Cells cells = cells_under(self, box);
  for (int y = cells.y0; y < cells.y1; y++)
    memset(&grid[offset_of(self, cells.x0, y)], 1, (gsize)(cells.x1 - cells.x0));
}

static void
trace_arc(MoatsOccupancyMap *self, const MoatsArcPath *path)
{
  int n_samples = (int)(path->length * (path->leave - path->enter) / self->cell) + 1;
  for (int i = 0; i <= n_samples; i++) {
    double t = moats_mix(path->enter, path->leave, (double)i / n_samples);
    MoatsPoint at = path->bulge == 0
                        ? moats_point_mix(path->curve.points[0], path->curve.points[3], t)
                        : moats_curve_point(&path->curve, t);
    Cells cells = cells_under(self, moats_box_around(at, 0, 0));
    if (moats_box_holds(self->frame, at))
      self->ink[offset_of(self, cells.x1, cells.y1)] = 1;
  }
}

static void
map_ink(MoatsOccupancyMap *self, const MoatsProjection *projection)
{
  MoatsArcPath path;
  for (guint i = 0; i < projection->arcs->len; i++)
    if (moats_projection_get_arc_path(projection, moats_list_get(projection->arcs, i), &path))
      trace_arc(self, &path);
  for (int y = 1; y < self->n_rows; y++) {
    guint32 in_row = 0;
    for (int x = 1; x < self->n_columns; x++) {
      in_row += self->ink[offset_of(self, x, y)];
      self->ink[offset_of(self, x, y)] = in_row + self->ink[offset_of(self, x, y - 1)];
    }
  }
}

static void
map_vertices(MoatsOccupancyMap *self, const MoatsProjection *projection)
{
  for (guint i = 0; i < projection->vertices->len; i++) {
    guint vertex = moats_list_get(projection->vertices, i);
    double side = 2 * moats_projection_vertex_radius(projection, vertex);
    MoatsBox box = moats_box_around(moats_projection_vertex_centre(projection, vertex), side, side);
    if (moats_box_overlaps(box, self->frame))
      set_cells(self, self->vertices, box);
  }
  const MoatsGeometry *geometry = projection->geometry;
  for (guint v = 0; geometry->folded != NULL && v < geometry->instance->vertices->len; v++)
    if (geometry->folded[v])
      set_cells(self, self->vertices,
                moats_box_around(moats_projection_vertex_centre(projection, v),
                                 6 * projection->sizes.steiner, 2 * projection->sizes.steiner));
}

MoatsOccupancyMap *
moats_occupancy_map_new(const MoatsProjection *projection)
{
  MoatsOccupancyMap *self = g_new0(MoatsOccupancyMap, 1);
  MoatsBox frame = projection->viewport.frame;
  self->frame = frame;
  self->cell = CELL * projection->viewport.unit;
  self->cells_per_pixel = 1 / self->cell;
  /* The cells move with the graph, so that labels keep their places during a pan. */
  MoatsPoint anchor = moats_viewport_to_pixels(&projection->viewport,
                                               moats_box_centre(projection->geometry->bounds));
  self->origin = (MoatsPoint){ anchor.x - ceil((anchor.x - frame.x0) / self->cell) * self->cell,
                               anchor.y - ceil((anchor.y - frame.y0) / self->cell) * self->cell };
  self->n_columns = (int)(fmax(moats_box_width(frame), 0) / self->cell) + 4;
  self->n_rows = (int)(fmax(moats_box_height(frame), 0) / self->cell) + 4;

  gsize n_cells = offset_of(self, 0, self->n_rows);
  self->ink = g_new0(guint32, n_cells);
  self->taken = g_new0(guint8, n_cells);
  self->vertices = g_new0(guint8, n_cells);
  if (!projection->coarse) {
    map_ink(self, projection);
    map_vertices(self, projection);
  }
  return self;
}

void
moats_occupancy_map_free(MoatsOccupancyMap *self)
{
  g_free(self->ink);
  g_free(self->vertices);
  g_free(self->taken);
  g_free(self);
}

void
moats_occupancy_map_reset(MoatsOccupancyMap *self)
{
  memset(self->taken, 0, offset_of(self, 0, self->n_rows));
}

double
moats_occupancy_map_ink(const MoatsOccupancyMap *self, MoatsBox box)
{
  Cells c = cells_under(self, box);
  return CELL * (self->ink[offset_of(self, c.x1, c.y1)] + self->ink[offset_of(self, c.x0, c.y0)] -
                 self->ink[offset_of(self, c.x0, c.y1)] - self->ink[offset_of(self, c.x1, c.y0)]);
}

static gboolean
any_set(const MoatsOccupancyMap *self, const guint8 *grid, Cells cells)
{
  for (int y = cells.y0; y < cells.y1; y++)
    if (memchr(&grid[offset_of(self, cells.x0, y)], 1, (gsize)(cells.x1 - cells.x0)) != NULL)
      return TRUE;
  return FALSE;
}

gboolean
moats_occupancy_map_is_free_of_labels(const MoatsOccupancyMap *self, MoatsBox box)
{
  return moats_box_encloses(self->frame, box) &&
         !any_set(self, self->taken, cells_under(self, box));
}

gboolean
moats_occupancy_map_is_free(const MoatsOccupancyMap *self, MoatsBox box)
{
  return moats_occupancy_map_is_free_of_labels(self, box) &&
         !any_set(self, self->vertices, cells_under(self, box));
}

void
moats_occupancy_map_take(MoatsOccupancyMap *self, MoatsBox box)
{
  set_cells(self, self->taken, box);
}
