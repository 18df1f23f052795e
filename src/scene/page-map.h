/* A coarse map of the frame that tells labels where there is ink and where there is no room. */
#pragma once

#include "scene/projection.h"

typedef struct MoatsPageMap MoatsPageMap;

/* With the arcs as ink and the vertices as taken. O(frame + what is in sight). */
MoatsPageMap *moats_page_map_new(const MoatsProjection *projection);
void moats_page_map_free(MoatsPageMap *self);

/* Frees all but the vertices again. */
void moats_page_map_reset(MoatsPageMap *self);

/* About the length of line under the box, in pixels of the design. O(1). */
double moats_page_map_ink(const MoatsPageMap *self, MoatsBox box);

/* Whether the box is inside the frame and clear of all that is taken. */
gboolean moats_page_map_is_free(const MoatsPageMap *self, MoatsBox box);
/* The same, but vertices do not count. */
gboolean moats_page_map_has_only_vertices(const MoatsPageMap *self, MoatsBox box);

void moats_page_map_take(MoatsPageMap *self, MoatsBox box);
