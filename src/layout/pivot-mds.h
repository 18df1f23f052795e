/* Brandes and Pich's pivot MDS, which gives the first drawing of a component. */
#pragma once

#include "layout/pivots.h"

/* Makes a rough drawing with the right overall shape, at an arbitrary scale, by classical scaling
 * of the distances to the first few pivots. Takes O(vertices). */
void moats_project_from_pivots(MoatsComponent *component, const MoatsPivots *pivots);
