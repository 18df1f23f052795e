/* Branch and cut. */
#pragma once

#include "bound/relaxation.h"

/* Goes on from the solved LP. Returns whether it has shown that no tree beats the search's best. */
gboolean moats_branch_and_cut(MoatsSearch *search, MoatsRelaxation *relaxation);
