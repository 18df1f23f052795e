/* Finds a place for one label. */
#pragma once

#include "scene/picture/occupancy-map.h"

/* A label is a glyph (buckets, or a badge) and a text. Either may have no size. */
typedef struct {
  MoatsPoint glyph_size, text_size;
  gboolean insistent;   /* may stand on any ink, and further from what it labels */
  double cover_penalty; /* if positive, it may hide vertices, at the cost of so much ink */
} MoatsLabelRequest;

typedef struct {
  MoatsBox glyph, text;
  gboolean on_ink; /* the text needs a backing */
} MoatsPlacement;

/* Both take the best free place from the map, or return FALSE if there is none. */
gboolean moats_place_by_vertex(MoatsOccupancyMap *map, const MoatsProjection *projection,
                               guint vertex, MoatsLabelRequest request, MoatsPlacement *placement);
gboolean moats_place_by_arc(MoatsOccupancyMap *map, const MoatsProjection *projection,
                            const MoatsArcPath *path, MoatsLabelRequest request,
                            MoatsPlacement *placement);
