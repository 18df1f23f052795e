#include "paint/raster/polygon.h"

#include <string.h>

#define FULL_COVERAGE 0.999F

/* An extent is the first and last column of a row that edges have touched. */
typedef struct {
  int first, last;
} Extent;

/* Each edge stores in a cell by how much coverage changes there, going right. A running sum along
 * the row then gives the coverage. Cells count from the corner of the polygon's bounds, so that
 * small polygons reuse the same few in the cache. All are zero between polygons. */
struct MoatsFiller {
  float *cells;
  Extent *rows;
  gsize stride;
  double width, height;
};

static gsize
stride_for(int width)
{
  return (gsize)moats_quad_start(width) + 2 * MOATS_QUAD;
}

MoatsFiller *
moats_filler_new(int width, int height)
{
  MoatsFiller *self = g_new0(MoatsFiller, 1);
  self->cells = g_new0(float, stride_for(width) * height);
  self->rows = g_new(Extent, height);
  return self;
}

void
moats_filler_free(MoatsFiller *self)
{
  g_free(self->cells);
  g_free(self->rows);
  g_free(self);
}

/* Records the piece of an edge that lies inside one cell, at `x` on average. */
static inline void
deposit(float *cells, int column, float x, float height)
{
  float beyond = height * (x - (float)column);
  cells[column] += height - beyond;
  cells[column + 1] += beyond;
}

static inline void
cross_row(MoatsFiller *self, int y, float left, float right, float height)
{
  float *cells = self->cells + y * self->stride;
  int first = (int)left, last = (int)right;
  self->rows[y] = (Extent){ MIN(self->rows[y].first, first), MAX(self->rows[y].last, last + 1) };
  if (first == last) {
    deposit(cells, first, (left + right) / 2, height);
    return;
  }
  float slope = height / (right - left);
  for (int column = first; column <= last; column++) {
    float end = MIN((float)column + 1, right);
    deposit(cells, column, (left + end) / 2, slope * (end - left));
    left = end;
  }
}

/* Both ends must lie between the left and right bounds. */
static void
add_edge(MoatsFiller *self, MoatsPoint from, MoatsPoint to)
{
  float sign = from.y < to.y ? 1 : -1;
  MoatsPoint high = from.y < to.y ? from : to, low = from.y < to.y ? to : from;
  float top = (float)MAX(high.y, 0), bottom = (float)MIN(low.y, self->height);
  if (top >= bottom)
    return;
  double slope = (low.x - high.x) / (low.y - high.y);
  double least = MIN(from.x, to.x), most = MAX(from.x, to.x);
  float x = (float)CLAMP(high.x + (top - high.y) * slope, least, most);
  for (int y = (int)top; top < bottom; y++) {
    float end = MIN((float)y + 1, bottom);
    double reached = high.x + (end - high.y) * slope;
    reached = MAX(reached, least);
    float next = (float)MIN(reached, most);
    cross_row(self, y, MIN(x, next), MAX(x, next), sign * (end - top));
    x = next;
    top = end;
  }
}

/* What lies beyond the left or right bound is pressed flat against it. */
static void
add_clipped_edge(MoatsFiller *self, MoatsPoint from, MoatsPoint to)
{
  MoatsPoint enter = { CLAMP(from.x, 0, self->width), from.y };
  MoatsPoint leave = { CLAMP(to.x, 0, self->width), to.y };
  if (enter.x != leave.x && enter.x != from.x) {
    enter.y = moats_mix(from.y, to.y, (enter.x - from.x) / (to.x - from.x));
    add_edge(self, (MoatsPoint){ enter.x, from.y }, enter);
  }
  if (enter.x != leave.x && leave.x != to.x) {
    leave.y = moats_mix(from.y, to.y, (leave.x - from.x) / (to.x - from.x));
    add_edge(self, leave, (MoatsPoint){ leave.x, to.y });
  }
  add_edge(self, enter, leave);
}

static inline gboolean
is_unchanged(const float *cells)
{
  guint64 bits[2];
  memcpy(bits, cells, sizeof bits);
  return (bits[0] | bits[1]) == 0;
}

/* Between its edges, an opaque polygon simply overwrites the pixels. */
static inline void
sweep_row(float *cells, Extent extent, guint32 *row, int width, const MoatsSource *source,
          MoatsPackedColour colour)
{
  float sum = 0;
  gboolean opaque = colour >> 24 == 0xff;
  int last = MIN(extent.last, width - 1);
  for (int x = moats_quad_start(extent.first); x <= extent.last; x += MOATS_QUAD) {
    if (opaque && fabsf(sum) > FULL_COVERAGE)
      for (; x + MOATS_QUAD <= last && is_unchanged(cells + x); x += MOATS_QUAD)
        *(MoatsQuadBits *)(row + x) = (MoatsQuadBits){ 0 } + (gint32)colour;
    const float *change = cells + x;
    float two = change[0] + change[1];
    MoatsQuad area =
        sum + (MoatsQuad){ change[0], two, two + change[2], two + (change[2] + change[3]) };
    sum = area[MOATS_QUAD - 1];
    memset(cells + x, 0, sizeof area);
    if (x < width)
      moats_quad_blend(row + x, 1 - moats_quad_positive(1 - moats_quad_abs(area)), source);
  }
}

void
moats_fill_polygon(MoatsFiller *self, const MoatsPixels *pixels, const MoatsPoint *points,
                   guint n_points, MoatsPackedColour colour)
{
  MoatsBox bounds = MOATS_BOX_EMPTY;
  for (guint i = 0; i < n_points; i++)
    bounds = moats_box_include(bounds, points[i]);
  MoatsPixelBox under;
  if (!moats_pixels_under(pixels, bounds, &under))
    return;
  int left = moats_quad_start(under.x0), width = under.x1 - left, height = under.y1 - under.y0;
  *self = (MoatsFiller){ self->cells, self->rows, stride_for(width), width, height };
  for (int y = 0; y < height; y++)
    self->rows[y] = (Extent){ width, -1 };

  gboolean cut = bounds.x0 < left || bounds.x1 > under.x1;
  MoatsPoint from = { points[n_points - 1].x - left, points[n_points - 1].y - under.y0 };
  for (guint i = 0; i < n_points; i++) {
    MoatsPoint to = { points[i].x - left, points[i].y - under.y0 };
    if (cut)
      add_clipped_edge(self, from, to);
    else
      add_edge(self, from, to);
    from = to;
  }
  MoatsSource source = moats_source_new(colour);
  for (int y = 0; y < height; y++) {
    guint32 *row = pixels->data + (under.y0 + y) * pixels->stride + left;
    if (y + MOATS_ROWS_AHEAD < height)
      moats_prefetch_ahead(pixels, row, self->rows[y + MOATS_ROWS_AHEAD].first,
                           self->rows[y + MOATS_ROWS_AHEAD].last);
    sweep_row(self->cells + y * self->stride, self->rows[y], row, width, &source, colour);
  }
}
