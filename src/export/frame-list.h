/* Lists the frames of a film. It moves as the window does, but waits until its words have been
 * read. A long run is hurried, and its steps then have only their titles. */
#pragma once

#include "export/job.h"

/* Returns an array of MoatsSlide, which borrows from the job's runs. */
GArray *moats_list_frames(const MoatsExportJob *job, guint frames_per_second);
