#pragma once

#include "layout/pivots.h"

/* A rough drawing with the right overall shape, at an arbitrary scale: classical scaling of the
 * distances to the first few pivots (Brandes and Pich's pivot MDS). O(vertices). */
void moats_project_from_pivots(MoatsComponent *component, const MoatsPivots *pivots);
