/* Finding one's way along the bookmarks of an instance. Indexes are into its `tour`. */
#pragma once

#include "engine/run.h"
#include "model/lecture.h"

double moats_position_of_bookmark(const MoatsRun *run, const MoatsBookmark *bookmark);

/* The step to bookmark for a position: a purchase or a verdict under way counts as done. */
double moats_step_to_bookmark(const MoatsRun *run, double position);

/* The run's bookmark at a position, or MOATS_NONE. */
guint moats_tour_find(const MoatsRun *run, double position);

/* The bookmark that comes next in a direction, 1 or -1, or MOATS_NONE. It may be the other
 * algorithm's. */
guint moats_tour_neighbour(const MoatsRun *run, double position, int direction);
