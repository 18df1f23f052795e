/* Opaque pixels in memory, painted four at a time with the compiler's vector types. */
#pragma once

#include "paint/packed-shape.h"

/* A quad is four values that are worked on at once. */
#define MOATS_QUAD 4

typedef float MoatsQuad __attribute__((vector_size(16)));
typedef gint32 MoatsQuadBits __attribute__((vector_size(16), aligned(4), may_alias));
typedef guint16 MoatsQuadChannels __attribute__((vector_size(16)));

/* The box includes x0 and y0, but not x1 and y1. */
typedef struct {
  int x0, y0, x1, y1;
} MoatsPixelBox;

typedef struct {
  guint32 *data; /* 0xffrrggbb */
  gsize stride;  /* in pixels: whole quads, and one to spare so that a quad may start anywhere */
  int width, height;
} MoatsPixels;

/* A source is a colour made ready for blending. */
typedef struct {
  MoatsQuadChannels red_blue, alpha_green;
  float opacity; /* out of 256 */
} MoatsSource;

static inline MoatsSource
moats_source_new(MoatsPackedColour colour)
{
  MoatsQuadChannels opaque =
      (MoatsQuadChannels)((MoatsQuadBits){ 0 } + (gint32)(colour | 0xff000000));
  return (MoatsSource){ opaque & 0xff, opaque >> 8, (float)(colour >> 24) * (256.4F / 255) };
}

static inline MoatsQuad
moats_quad_abs(MoatsQuad x)
{
  return (MoatsQuad)((MoatsQuadBits)x & G_MAXINT32);
}

static inline MoatsQuad
moats_quad_positive(MoatsQuad x)
{
  return (MoatsQuad)((MoatsQuadBits)x & (x > 0));
}

/* Clamps each value between 0 and `most`. */
static inline MoatsQuad
moats_quad_clamp(MoatsQuad x, float most)
{
  return moats_quad_positive(most - moats_quad_positive(most - x));
}

/* Rounds a column down to the start of its quad. */
static inline int
moats_quad_start(int x)
{
  return x & -MOATS_QUAD;
}

/* `coverage` is from 0 to 1. */
static inline MoatsQuadBits
moats_quad_mix(MoatsQuadBits quad, MoatsQuad coverage, const MoatsSource *source)
{
  MoatsQuadBits weight = __builtin_convertvector(coverage * source->opacity, MoatsQuadBits);
  MoatsQuadChannels share = (MoatsQuadChannels)(weight | weight << 16), rest = 256 - share;
  MoatsQuadChannels old = (MoatsQuadChannels)quad;
  MoatsQuadChannels red_blue = (old & 0xff) * rest + source->red_blue * share + 128;
  MoatsQuadChannels alpha_green = (old >> 8) * rest + source->alpha_green * share + 128;
  return (MoatsQuadBits)(red_blue >> 8 | (alpha_green & 0xff00));
}

static inline void
moats_quad_blend(guint32 *pixels, MoatsQuad coverage, const MoatsSource *source)
{
  *(MoatsQuadBits *)pixels = moats_quad_mix(*(MoatsQuadBits *)pixels, coverage, source);
}

/* Each row of a slanting shape lies elsewhere in memory, which the processor cannot predict. So the
 * columns that it will need are fetched this many rows ahead. */
#define MOATS_ROWS_AHEAD 6

static inline void
moats_prefetch_ahead(const MoatsPixels *self, const guint32 *row, int first, int last)
{
  __builtin_prefetch(row + MOATS_ROWS_AHEAD * self->stride + first, 1);
  __builtin_prefetch(row + MOATS_ROWS_AHEAD * self->stride + last, 1);
}

/* Finds the pixels that a box touches, or returns FALSE if there are none. */
static inline gboolean
moats_pixels_under(const MoatsPixels *self, MoatsBox box, MoatsPixelBox *under)
{
  if (!moats_box_overlaps(box, (MoatsBox){ 0, 0, self->width, self->height }))
    return FALSE;
  *under = (MoatsPixelBox){ (int)MAX(box.x0, 0), (int)MAX(box.y0, 0),
                            (int)MIN(box.x1 + 1, self->width), (int)MIN(box.y1 + 1, self->height) };
  return TRUE;
}
