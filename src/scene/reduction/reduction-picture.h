/* The graph as it is subdivided, spanned and covered. */
#pragma once

#include "paint/scene.h"
#include "reduction/cover.h"
#include "scene/reduction/reduction-geometry.h"

/* `cover` may be NULL. Subjects are numbered as in the figure; the ring around a vertex of the
 * cover is a MOATS_PART_MOAT. */
void moats_draw_reduction(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                          const MoatsCover *cover, double position, MoatsBox frame, double unit);

/* What marks a vertex of the cover, to be drawn behind it. */
void moats_draw_cover_ring(MoatsScene *scene, MoatsPoint centre, double radius);
