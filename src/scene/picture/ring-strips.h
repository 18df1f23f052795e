/* The strips of the rings along one line: a band for a ring that holds both ends, and a finger for
 * one that the arc enters. Later rings lie around earlier ones, so payments lie end to end. */
#pragma once

#include "engine/payments.h"
#include "scene/picture/rings.h"
#include "scene/picture/strip.h"

typedef struct {
  MoatsRing ring; /* at the head of `path` */
  MoatsArcPath path;
  MoatsStrip strip;
  gboolean is_band;
  gboolean overlaps; /* a finger that runs along a payment into the other bucket */
} MoatsRingStrip;

/* Appends the MoatsRingStrips of an arc, and of its opposite if it is an undirected edge. */
void moats_list_ring_strips(MoatsRings *rings, MoatsPaymentCache *payments,
                            const MoatsPictureOptions *options, guint arc, GArray *strips);
