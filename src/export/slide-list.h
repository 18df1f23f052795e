/* Lists the slides of a PDF. The list holds MoatsSlide, and borrows from the job's runs. */
#pragma once

#include "export/job.h"

/* Returns the slides of a PDF, which are none if bookmarks are wanted and the tour is empty. */
GArray *moats_list_slides(const MoatsExportJob *job);
