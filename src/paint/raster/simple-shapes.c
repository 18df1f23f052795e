#include "paint/raster/simple-shapes.h"

#include <float.h>

#define SMALLEST_ROUNDED_CORNER 1.0
#define LARGE_RADIUS 12

#define WIDEST_HAIRLINE 0.9F
#define HAIRLINE_MARGIN (MOATS_QUAD + 2.0F) /* the last steps overshoot, with no coverage */

static const MoatsQuad centres = { 0.5F, 1.5F, 2.5F, 3.5F };

/* A disc covers a pixel at distance d from its centre by slope · (reach - d²). That formula needs
 * no square root, and adds up to the disc's area. */
typedef struct {
  float reach, slope;
} DiscEdge;

static inline DiscEdge
edge_of(float radius)
{
  float reach = MAX(radius * radius + radius, 0.75F);
  return (DiscEdge){ reach, radius >= 1 ? 0.5F / radius : 2 * radius * radius / (reach * reach) };
}

static inline MoatsQuad
cover_disc(DiscEdge edge, MoatsQuad squared_distance)
{
  return moats_quad_clamp(edge.slope * (edge.reach - squared_distance), 1);
}

/* Returns the coverage at `offset` from the middle of a shape that reaches `half` to each side. */
static inline MoatsQuad
cover_width(float half, MoatsQuad offset)
{
  return moats_quad_clamp(half + 0.5F - moats_quad_abs(offset), MIN(2 * half, 1));
}

static inline void
blend_disc_row(guint32 *row, int from, int to, float centre, float dy, DiscEdge edge,
               const MoatsSource *source)
{
  MoatsQuad dx = centres + ((float)from - centre);
  for (int x = from; x < to; x += MOATS_QUAD, dx += MOATS_QUAD)
    moats_quad_blend(row + x, cover_disc(edge, dx * dx + dy * dy), source);
}

/* Most of a large opaque disc is simply overwritten. */
static void
fill_large_disc(const MoatsPixels *pixels, MoatsPixelBox under, MoatsPoint centre, DiscEdge edge,
                MoatsPackedColour colour)
{
  MoatsSource source = moats_source_new(colour);
  float middle = (float)centre.x;
  for (int y = under.y0; y < under.y1; y++) {
    guint32 *row = pixels->data + y * pixels->stride;
    float dy = (float)(y + 0.5 - centre.y), square = edge.reach - dy * dy;
    float outer = sqrtf(MAX(square, 0)), inner = sqrtf(MAX(square - 1 / edge.slope, 0));
    int from = moats_quad_start(MAX((int)(middle - outer), under.x0));
    int to = MIN((int)(middle + outer) + 1, under.x1);
    int x = MAX(moats_quad_start(MIN((int)(middle - inner), to) + MOATS_QUAD), from);
    blend_disc_row(row, from, MIN(x, to), middle, dy, edge, &source);
    for (int last = MIN((int)(middle + inner), to) - MOATS_QUAD; x <= last; x += MOATS_QUAD)
      *(MoatsQuadBits *)(row + x) = (MoatsQuadBits){ 0 } + (gint32)colour;
    blend_disc_row(row, x, to, middle, dy, edge, &source);
  }
}

void
moats_fill_disc(const MoatsPixels *pixels, MoatsPoint centre, double radius,
                MoatsPackedColour colour)
{
  MoatsPixelBox under;
  if (!moats_pixels_under(pixels, moats_box_around(centre, 2 * radius, 2 * radius), &under))
    return;
  DiscEdge edge = edge_of((float)radius);
  if (radius > LARGE_RADIUS && colour >> 24 == 0xff) {
    fill_large_disc(pixels, under, centre, edge, colour);
    return;
  }
  MoatsSource source = moats_source_new(colour);
  guint32 *row = pixels->data + under.y0 * pixels->stride;
  for (int y = under.y0; y < under.y1; y++, row += pixels->stride)
    blend_disc_row(row, under.x0, under.x1, (float)centre.x, (float)(y + 0.5 - centre.y), edge,
                   &source);
}

/* A bar is a rectangle at any angle, grown by `corner` on every side. */
typedef struct {
  MoatsPoint centre, axis;
  float half_length, half_width, corner;
} Bar;

/* Each row paints equally many columns, so that the processor predicts the loop over them. For a
 * slanting bar, the columns slide along with it. */
typedef struct {
  float start, slide; /* in the first row, and from row to row */
  int width;
} Columns;

static inline Columns
columns_for(const Bar *bar, MoatsPixelBox under, float dy)
{
  Columns whole = { (float)under.x0, 0, under.x1 - under.x0 };
  float reach = bar->half_width + bar->corner + 0.5F, steepness = fabsf((float)bar->axis.y);
  if (whole.width <= MOATS_QUAD || 2 * reach >= (float)(whole.width - 1) * steepness)
    return whole;
  float slide = (float)(bar->axis.x / bar->axis.y), half = reach / steepness;
  return (Columns){ (float)bar->centre.x + dy * slide - half + 0.5F, slide, (int)(2 * half) + 1 };
}

G_ALWAYS_INLINE static inline void
fill_bar(const MoatsPixels *pixels, MoatsBox bounds, Bar bar, gboolean rounded,
         MoatsPackedColour colour)
{
  MoatsPixelBox under;
  if (!moats_pixels_under(pixels, bounds, &under))
    return;
  MoatsSource source = moats_source_new(colour);
  DiscEdge edge = edge_of(bar.corner);
  float cosine = (float)bar.axis.x, sine = (float)bar.axis.y;
  float dy = (float)(under.y0 + 0.5 - bar.centre.y), middle = (float)bar.centre.x;
  Columns columns = columns_for(&bar, under, dy);
  gsize stride = pixels->stride;
  guint32 *row = pixels->data + under.y0 * stride;
  for (int y = 0; y < under.y1 - under.y0; y++, dy++, row += stride) {
    int from = MAX((int)(columns.start + (float)y * columns.slide), under.x0);
    from = MIN(from, under.x1 - columns.width);
    int ahead = from + (int)(MOATS_ROWS_AHEAD * columns.slide);
    moats_prefetch_ahead(pixels, row, ahead, ahead + columns.width);
    MoatsQuad dx = centres + ((float)from - middle);
    for (int x = 0; x < columns.width; x += MOATS_QUAD, dx += MOATS_QUAD) {
      MoatsQuad along = dx * cosine + dy * sine, across = dx * sine - dy * cosine;
      MoatsQuad past_end = moats_quad_positive(moats_quad_abs(along) - bar.half_length);
      MoatsQuad past_side = moats_quad_positive(moats_quad_abs(across) - bar.half_width);
      moats_quad_blend(row + from + x,
                       rounded ? cover_disc(edge, past_end * past_end + past_side * past_side)
                               : cover_width(bar.half_length, along) *
                                     cover_width(bar.half_width, across),
                       &source);
    }
  }
}

static void
fill_sharp_box(const MoatsPixels *pixels, MoatsBox box, MoatsPackedColour colour)
{
  MoatsPixelBox under;
  if (!moats_pixels_under(pixels, box, &under))
    return;
  MoatsSource source = moats_source_new(colour);
  MoatsQuad first = centres + (float)(under.x0 - moats_box_centre(box).x);
  float half_width = (float)moats_box_width(box) / 2;
  for (int y = under.y0; y < under.y1; y++) {
    guint32 *row = pixels->data + y * pixels->stride;
    double top = MAX(box.y0, y), bottom = MIN(box.y1, y + 1);
    MoatsQuad dx = first;
    for (int x = under.x0; x < under.x1; x += MOATS_QUAD, dx += MOATS_QUAD)
      moats_quad_blend(row + x, (float)(bottom - top) * cover_width(half_width, dx), &source);
  }
}

void
moats_fill_box(const MoatsPixels *pixels, MoatsBox box, double radius, MoatsPackedColour colour)
{
  if (radius < SMALLEST_ROUNDED_CORNER) {
    fill_sharp_box(pixels, box, colour);
    return;
  }
  Bar bar = { .centre = moats_box_centre(box),
              .axis = { 1, 0 },
              .half_length = (float)(moats_box_width(box) / 2 - radius),
              .half_width = (float)(moats_box_height(box) / 2 - radius),
              .corner = (float)radius };
  fill_bar(pixels, box, bar, TRUE, colour);
}

void
moats_stroke_segment(const MoatsPixels *pixels, MoatsPoint from, MoatsPoint to, double width,
                     gboolean round_ends, MoatsPackedColour colour)
{
  Bar bar = { .centre = moats_point_mix(from, to, 0.5),
              .axis = moats_point_direction(from, to),
              .half_length = (float)moats_point_distance(from, to) / 2 };
  MoatsBox bounds = moats_box_grow(moats_box_spanning(from, to), width / 2);
  if (round_ends) {
    bar.corner = (float)width / 2;
    fill_bar(pixels, bounds, bar, TRUE, colour);
  } else {
    bar.half_width = (float)width / 2;
    fill_bar(pixels, bounds, bar, FALSE, colour);
  }
}

/* A hairline is walked along one axis, and drifts across it by at most a pixel in each step. */
typedef struct {
  float start, end, across, drift;
  gssize step, side; /* in memory */
} Traversal;

static inline Traversal
plan_traversal(const MoatsPixels *pixels, const MoatsPackedShape *line, float scale)
{
  /* This indexes instead of branching, since the direction of the next line is unpredictable. */
  const float ends[2][2] = { { line->x0, line->y0 }, { line->x1, line->y1 } };
  const gssize strides[] = { 1, (gssize)pixels->stride };
  int axis = fabsf(line->y1 - line->y0) > fabsf(line->x1 - line->x0);
  int first = ends[1][axis] < ends[0][axis];
  const float *from = ends[first], *to = ends[!first];
  return (Traversal){
    scale * from[axis],  scale * to[axis],
    scale * from[!axis], (to[!axis] - from[!axis]) / (to[axis] - from[axis] + FLT_MIN),
    strides[axis],       strides[!axis]
  };
}

static inline void
blend_scattered(guint32 *const places[MOATS_QUAD], gssize offset, MoatsQuad coverage,
                const MoatsSource *source)
{
  MoatsQuadBits quad = { (gint32)places[0][offset], (gint32)places[1][offset],
                         (gint32)places[2][offset], (gint32)places[3][offset] };
  quad = moats_quad_mix(quad, 1 - moats_quad_positive(1 - coverage), source);
  places[0][offset] = (guint32)quad[0];
  places[1][offset] = (guint32)quad[1];
  places[2][offset] = (guint32)quad[2];
  places[3][offset] = (guint32)quad[3];
}

static inline gboolean
is_well_inside(const MoatsPixels *pixels, const MoatsPackedShape *line, float scale)
{
  MoatsQuad ends = scale * (MoatsQuad){ line->x0, line->y0, line->x1, line->y1 };
  MoatsQuad size = __builtin_convertvector(
      ((MoatsQuadBits){ pixels->width, pixels->height, pixels->width, pixels->height }), MoatsQuad);
  MoatsQuadBits inside = (ends > HAIRLINE_MARGIN) & (ends < size - HAIRLINE_MARGIN);
  return inside[0] & inside[1] & inside[2] & inside[3];
}

gboolean
moats_stroke_hairline(const MoatsPixels *pixels, const MoatsPackedShape *line, float scale)
{
  float width = 2 * scale * line->radius;
  if (width > WIDEST_HAIRLINE || !is_well_inside(pixels, line, scale))
    return FALSE;
  Traversal walk = plan_traversal(pixels, line, scale);
  MoatsSource source = moats_source_new(line->colour);
  float thickness = width * sqrtf(1 + walk.drift * walk.drift);
  for (int step = (int)walk.start; step <= (int)walk.end; step += MOATS_QUAD) {
    MoatsQuad along = (MoatsQuad){ 0, 1, 2, 3 } + (float)step;
    MoatsQuad weight = thickness * moats_quad_positive(1 - moats_quad_positive(walk.start - along) -
                                                       moats_quad_positive(along + 1 - walk.end));
    MoatsQuad across = (along + (0.5F - walk.start)) * walk.drift + (walk.across - 0.5F);
    MoatsQuadBits offset = __builtin_convertvector(across, MoatsQuadBits);
    MoatsQuad beyond = weight * (across - __builtin_convertvector(offset, MoatsQuad));
    guint32 *base = pixels->data + step * walk.step;
    guint32 *const places[] = { base + offset[0] * walk.side,
                                base + walk.step + offset[1] * walk.side,
                                base + 2 * walk.step + offset[2] * walk.side,
                                base + 3 * walk.step + offset[3] * walk.side };
    blend_scattered(places, 0, weight - beyond, &source);
    blend_scattered(places, walk.side, beyond, &source);
  }
  return TRUE;
}
