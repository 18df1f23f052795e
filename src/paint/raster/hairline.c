#include "paint/raster/hairline.h"

#include <float.h>

#define WIDEST 0.9F
#define MARGIN (MOATS_QUAD + 2.0F) /* the last steps overshoot, with no coverage */

/* The line is walked along one axis, and drifts across it by at most a pixel in each step. */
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
  MoatsQuadBits inside = (ends > MARGIN) & (ends < size - MARGIN);
  return inside[0] & inside[1] & inside[2] & inside[3];
}

gboolean
moats_stroke_hairline(const MoatsPixels *pixels, const MoatsPackedShape *line, float scale)
{
  float width = 2 * scale * line->radius;
  if (width > WIDEST || !is_well_inside(pixels, line, scale))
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
