/* The rings around each vertex at a moment. A ring is a set of the dual, or a moat that has not
 * grown since it last changed. Later rings lie around earlier ones. */
#pragma once

#include "engine/preview.h"
#include "playback/drawable-run.h"
#include "playback/projection.h"
#include "scene/picture/picture-options.h"
#include "scene/picture/transition.h"

#define MOATS_RING_MARGIN 4.0 /* inside the first ring, times the projection's `ring` */

/* This is one ring at one vertex. The shares run from 0 to 1. */
typedef struct {
  guint id; /* the set's number, or else the number of sets plus the moat's */
  guint moat;
  const MoatsDualSet *set; /* or NULL */
  double presence;         /* falls as the ring merges into the one around it, or ends ungrown */
  double activity;         /* 1 while it is a moat */
  double weight;           /* falls for an earlier set of negligible y, which loses its fingers */
  gboolean pointed;        /* it is the set that is pointed at, or pays the arc that is */
  double arrival;          /* at this vertex */
  double depth;            /* how many sets contain it */
  double width;            /* that it would like, in pixels */
  double radius;           /* once it has arrived */
} MoatsRing;

typedef struct {
  const MoatsDrawableRun *drawable;
  const MoatsProjection *projection;
  MoatsMoment moment;
  MoatsTransition transition;
  const MoatsPreview *preview; /* or NULL */
  guint deepest;               /* the depth at which sets are merged; 0 shows only the moats */
  guint pointed_set;           /* shows however deep it lies; or MOATS_NONE */
  guint pointed_arc;           /* or MOATS_NONE */

  GArray *all;           /* MoatsRing, for the vertices asked about so far */
  GHashTable *by_vertex; /* places in `all` */
  GArray *nearby;
} MoatsRings;

/* Borrows all its arguments but the moment. */
MoatsRings *moats_rings_new(const MoatsDrawableRun *drawable, const MoatsProjection *projection,
                            const MoatsMoment *moment, const MoatsPictureOptions *options,
                            const MoatsPreview *preview);
void moats_rings_free(MoatsRings *self);

/* A stack is the rings at one vertex, innermost first. */
typedef struct {
  guint first, length;
} MoatsRingStack;

/* The first call for a vertex takes O(its joins · deepest²). */
MoatsRingStack moats_rings_at(MoatsRings *self, guint vertex);

/* The ring is valid until another stack is asked for. */
static inline const MoatsRing *
moats_rings_get(const MoatsRings *self, MoatsRingStack stack, guint position)
{
  return &g_array_index(self->all, MoatsRing, stack.first + position);
}

/* Returns how far the ring's set or moat has spread over any vertex, from 0 to 1. */
double moats_rings_share_taken(const MoatsRings *self, const MoatsRing *ring, guint vertex);

/* Returns the radius of the ring's disc now, which is less while it arrives. */
static inline double
moats_ring_disc(const MoatsRing *self)
{
  return self->radius * moats_ease(self->arrival, 0.35, 1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MoatsRings, moats_rings_free)
