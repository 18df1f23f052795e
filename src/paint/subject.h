/* The part of an instance or a run that a shape stands for, so that it can be pointed at. */
#pragma once

#include <glib.h>

typedef enum {
  MOATS_PART_NONE,
  MOATS_PART_SET, /* of the dual */
  MOATS_PART_MOAT,
  MOATS_PART_ARC,
  MOATS_PART_VERTEX,
  MOATS_PART_BUCKET,
  MOATS_PART_NAME,  /* of the vertex `index` */
  MOATS_PART_COST,  /* of the arc `index` */
  MOATS_PART_VALUE, /* the y of the set `index` */
} MoatsPart;

typedef struct {
  MoatsPart part;
  guint index;
} MoatsSubject;

#define MOATS_NO_SUBJECT ((MoatsSubject){ MOATS_PART_NONE, 0 })

static inline gboolean
moats_subject_equal(MoatsSubject a, MoatsSubject b)
{
  return a.part == b.part && a.index == b.index;
}
