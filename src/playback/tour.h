/* Moves along the bookmarks of an instance. A bookmark is an index into the instance's `tour`. */
#pragma once

#include "engine/run.h"
#include "model/lecture.h"

double moats_position_of_bookmark(const MoatsRun *run, const MoatsBookmark *bookmark);

/* Returns the step to store in a bookmark. A purchase or a verdict under way counts as done. */
double moats_step_to_bookmark(const MoatsRun *run, double position);

/* Returns the run's bookmark at a position, or MOATS_NONE. */
guint moats_tour_find(const MoatsRun *run, double position);

/* Returns the next bookmark in `direction`, 1 or -1, or MOATS_NONE. It may be the other run's. */
guint moats_tour_neighbour(const MoatsRun *run, double position, int direction);
