/* Finds a place for one label. */
#pragma once

#include "scene/picture/occupancy-map.h"

/* A label is a glyph (buckets, or a badge) and a text. Either may have no size. */
typedef struct {
  MoatsPoint glyph_size, text_size;
  gboolean insistent;      /* may stand on any ink, and further from its vertex */
  double cover_penalty;    /* if positive, it may hide vertices, at the cost of so much ink */
  gboolean centred;        /* a glyph may not stand beside its arc, even if insistent */
  gboolean may_float;      /* an insistent text may stand off its arc */
  double headroom;         /* this much of the glyph is above the part that must touch the arc */
  guint side;              /* of its vertex that it prefers, from 1 to MOATS_N_SIDES; or 0 */
  gboolean beside_buckets; /* a cost that leaves the middle of a directed arc to them */
} MoatsLabelRequest;

#define MOATS_N_SIDES 8

typedef struct {
  MoatsBox glyph, text;
  gboolean on_ink; /* the text needs a backing */
} MoatsPlacement;

/* A label stands outside one of several discs, of which earlier ones are preferred. */
typedef struct {
  MoatsPoint centre;
  double radius;
} MoatsDisc;

/* Returns how bad a name's place would be on the side that it prefers. */
double moats_weigh_side(MoatsOccupancyMap *map, const MoatsProjection *projection, guint vertex,
                        MoatsLabelRequest request);

/* These take the best free place from the map, or return FALSE if there is none. A label of an arc
 * touches it, unless it may float. */
gboolean moats_place_outside(MoatsOccupancyMap *map, const MoatsProjection *projection,
                             const MoatsDisc *discs, guint n_discs, MoatsLabelRequest request,
                             MoatsPlacement *placement, guint *chosen);
gboolean moats_place_by_vertex(MoatsOccupancyMap *map, const MoatsProjection *projection,
                               guint vertex, MoatsLabelRequest request, MoatsPlacement *placement);
gboolean moats_place_by_arc(MoatsOccupancyMap *map, const MoatsProjection *projection,
                            const MoatsArcPath *path, MoatsLabelRequest request,
                            MoatsPlacement *placement);
