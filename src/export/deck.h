/* Which slides an export consists of. Both lists hold MoatsSlide, and borrow from the solution. */
#pragma once

#include "export/job.h"

/* The pages of a PDF. Empty if bookmarks are wanted and there are none. */
GArray *moats_list_slides(const MoatsExportJob *job);

/* The frames of a film, paced as in the window, with a pause at either end. */
GArray *moats_list_frames(const MoatsExportJob *job, guint frames_per_second);
