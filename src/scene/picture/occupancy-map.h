/* A grid over the frame that tells labels which cells are taken, and which have ink: a line. */
#pragma once

#include "playback/projection.h"

typedef struct MoatsOccupancyMap MoatsOccupancyMap;

/* Arcs are ink, and vertices are taken; a coarse picture has neither. Takes O(frame + in sight). */
MoatsOccupancyMap *moats_occupancy_map_new(const MoatsProjection *projection);
void moats_occupancy_map_free(MoatsOccupancyMap *self);

/* Frees the cells that labels have taken. */
void moats_occupancy_map_reset(MoatsOccupancyMap *self);

/* Estimates the length of line under the box, in the viewport's units. Takes O(1). */
double moats_occupancy_map_ink(const MoatsOccupancyMap *self, MoatsBox box);

/* A free box is inside the frame and covers no label. The first also rules out vertices. */
gboolean moats_occupancy_map_is_free(const MoatsOccupancyMap *self, MoatsBox box);
gboolean moats_occupancy_map_is_free_of_labels(const MoatsOccupancyMap *self, MoatsBox box);

void moats_occupancy_map_take(MoatsOccupancyMap *self, MoatsBox box);
