/* Lists the slides of an export. Both lists hold MoatsSlide, and borrow from the job's runs. */
#pragma once

#include "export/job.h"

/* Returns the slides of a PDF, which are none if bookmarks are wanted and the tour is empty. */
GArray *moats_list_slides(const MoatsExportJob *job);

/* Returns the frames of a film, paced as in the window, with a pause at either end. */
GArray *moats_list_frames(const MoatsExportJob *job, guint frames_per_second);
