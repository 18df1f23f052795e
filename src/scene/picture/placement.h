/* Finding room for one label. */
#pragma once

#include "scene/picture/occupancy-map.h"

/* A label is a sign (buckets, or a badge) and a text; either may have no size. */
typedef struct {
  MoatsPoint sign_size, text_size;
  gboolean insistent;   /* may stand on any ink, and further from what it labels */
  double cover_penalty; /* if positive, it may hide vertices too, as if for so many pixels of ink */
} MoatsLabelRequest;

typedef struct {
  MoatsBox sign, text;
  gboolean on_ink; /* the text needs a backing */
} MoatsPlacement;

/* Each takes the best free place from the map, or returns FALSE if there is none. */
gboolean moats_place_by_vertex(MoatsOccupancyMap *map, const MoatsProjection *projection,
                               guint vertex, MoatsLabelRequest request, MoatsPlacement *placement);
gboolean moats_place_by_arc(MoatsOccupancyMap *map, const MoatsProjection *projection,
                            const MoatsTrack *path, MoatsLabelRequest request,
                            MoatsPlacement *placement);
