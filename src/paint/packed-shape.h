/* A compact form of the lines and dots of a picture that is zoomed far out. A frame may have half a
 * million, so a packed shape takes about a quarter of the memory of a MoatsShape. */
#pragma once

#include "paint/theme.h"

/* The bytes are 0xaarrggbb, and the colour is not premultiplied. */
typedef guint32 MoatsPackedColour;

static inline MoatsPackedColour
moats_colour_pack(MoatsColour colour)
{
  const float channels[] = { colour.alpha, colour.red, colour.green, colour.blue };
  MoatsPackedColour packed = 0;
  for (guint i = 0; i < G_N_ELEMENTS(channels); i++)
    packed = packed << 8 | (guint32)(CLAMP(channels[i], 0, 1) * 510 + 1) / 2;
  return packed;
}

static inline MoatsColour
moats_colour_unpack(MoatsPackedColour packed)
{
  return (MoatsColour){ (float)(packed >> 16 & 0xff) / 255, (float)(packed >> 8 & 0xff) / 255,
                        (float)(packed & 0xff) / 255, (float)(packed >> 24) / 255 };
}

typedef enum {
  MOATS_PACKED_LINE,
  MOATS_PACKED_DISC,
  MOATS_PACKED_SQUARE,
} MoatsPackedShapeKind;

typedef struct {
  float x0, y0, x1, y1; /* the ends of a line, or a centre twice */
  float radius;         /* half the width */
  MoatsPackedColour colour;
  guint kind : 2;
  guint index : 30; /* of the subject that it stands for */
} MoatsPackedShape;

static inline MoatsPackedShape
moats_packed_shape_new(MoatsPackedShapeKind kind, guint index, MoatsPoint from, MoatsPoint to,
                       double radius, MoatsPackedColour colour)
{
  return (MoatsPackedShape){ (float)from.x, (float)from.y, (float)to.x, (float)to.y,
                             (float)radius, colour,        kind,        index };
}

static inline MoatsPoint
moats_packed_shape_from(const MoatsPackedShape *self)
{
  return (MoatsPoint){ self->x0, self->y0 };
}

static inline MoatsPoint
moats_packed_shape_to(const MoatsPackedShape *self)
{
  return (MoatsPoint){ self->x1, self->y1 };
}
