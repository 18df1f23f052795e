/* A coarse map of the frame that tells labels where there is ink and where there is no room. */
#pragma once

#include "playback/projection.h"

typedef struct MoatsOccupancyMap MoatsOccupancyMap;

/* With the arcs as ink and the vertices as taken. O(frame + what is in sight). */
MoatsOccupancyMap *moats_occupancy_map_new(const MoatsProjection *projection);
void moats_occupancy_map_free(MoatsOccupancyMap *self);

/* Frees all but the vertices again. */
void moats_occupancy_map_reset(MoatsOccupancyMap *self);

/* About the length of line under the box, in pixels of the design. O(1). */
double moats_occupancy_map_ink(const MoatsOccupancyMap *self, MoatsBox box);

/* Whether the box is inside the frame and clear of all that is taken. */
gboolean moats_occupancy_map_is_free(const MoatsOccupancyMap *self, MoatsBox box);
/* The same, but vertices do not count. */
gboolean moats_occupancy_map_is_free_of_labels(const MoatsOccupancyMap *self, MoatsBox box);

void moats_occupancy_map_take(MoatsOccupancyMap *self, MoatsBox box);
