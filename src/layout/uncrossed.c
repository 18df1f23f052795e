/* The test of whether a stress drawing is good enough to keep. */
#include "layout/layout-private.h"
#include "layout/vector.h"

#define LONGEST_EDGE 3.0

/* The grid sorts vertices into square cells, with a border of empty ones. Whatever touches an edge
 * has a vertex within `reach` of its middle, and no cell is narrower than that. */
typedef struct {
  const MoatsComponent *component;
  double clearance, reach, cell_width;
  MoatsBox box;
  guint n_columns;
  MoatsIndex cells;
} Grid;

static guint
cell_at(const Grid *self, MoatsPoint point)
{
  guint column = 1 + (guint)((point.x - self->box.x0) / self->cell_width);
  guint row = 1 + (guint)((point.y - self->box.y0) / self->cell_width);
  return row * self->n_columns + column;
}

static guint
cell_of(gconstpointer grid, guint vertex)
{
  return cell_at(grid, ((const Grid *)grid)->component->points[vertex]);
}

/* Returns whether a third vertex, or an edge at it, is in the way of the edge from `a` to `b`. */
static gboolean
obstructs(const Grid *self, guint vertex, guint a, guint b)
{
  const MoatsPoint *points = self->component->points;
  double distance = moats_segment_distance(points[a], points[b], points[vertex]);
  if (distance < self->clearance)
    return TRUE;
  MoatsSlice ends = moats_index_get(&self->component->neighbours, vertex);
  for (guint i = 0; distance <= self->reach / 2 && i < ends.length; i++) {
    guint end = ends.items[i];
    if (end != a && end != b &&
        moats_line_separates(points[a], points[b], points[vertex], points[end]) &&
        moats_line_separates(points[vertex], points[end], points[a], points[b]))
      return TRUE;
  }
  return FALSE;
}

static gboolean
is_free(const Grid *self, guint a, guint b)
{
  const MoatsPoint *points = self->component->points;
  guint corner = cell_at(self, moats_point_mix(points[a], points[b], 0.5)) - self->n_columns - 1;
  for (guint cell = 0; cell < 9; cell++) {
    MoatsSlice near = moats_index_get(&self->cells, corner + cell / 3 * self->n_columns + cell % 3);
    for (guint i = 0; i < near.length; i++)
      if (near.items[i] != a && near.items[i] != b && obstructs(self, near.items[i], a, b))
        return FALSE;
  }
  return TRUE;
}

gboolean
moats_is_uncrossed(const MoatsComponent *component, double clearance)
{
  g_autoptr(GArray) list = moats_component_list_edges(component);
  const MoatsEdge *edges = &g_array_index(list, MoatsEdge, 0);
  const MoatsPoint *points = component->points;
  double reach = 1;
  for (guint i = 0; i < list->len; i++)
    reach = fmax(reach, moats_point_distance(points[edges[i].a], points[edges[i].b]));
  if (reach > LONGEST_EDGE)
    return FALSE;

  MoatsBox box = moats_box_grow(moats_component_box(component), reach);
  double width = moats_box_width(box), height = moats_box_height(box);
  double cell_width = fmax(reach, sqrt(width * height / component->n_vertices));
  guint n_columns = 3 + (guint)(width / cell_width), n_rows = 3 + (guint)(height / cell_width);
  Grid grid = { component, clearance, reach, cell_width, box, n_columns, { 0 } };
  moats_index_init(&grid.cells, n_columns * n_rows, component->n_vertices, cell_of, &grid);
  gboolean is_uncrossed = TRUE;
  for (guint i = 0; is_uncrossed && i < list->len; i++)
    is_uncrossed = is_free(&grid, edges[i].a, edges[i].b);
  moats_index_clear(&grid.cells);
  return is_uncrossed;
}
