/* Draws the graph of a reduction as it is subdivided, spanned by a tree and covered. */
#pragma once

#include "paint/scene.h"
#include "reduction/cover.h"
#include "scene/reduction/reduction-geometry.h"

/* `cover` may be NULL. Subjects are numbered as in `geometry->drawn`; the ring around a vertex of
 * the cover is a MOATS_PART_MOAT. */
void moats_draw_reduction(MoatsScene *scene, const MoatsReductionGeometry *geometry,
                          const MoatsCover *cover, double position, MoatsBox frame, double unit);

/* Draws the ring that goes behind a vertex of the cover. */
void moats_draw_cover_ring(MoatsScene *scene, MoatsPoint centre, double radius);
