/* The search for the optimal tree, by branch and cut. */
#pragma once

#include "bound/relaxation.h"

/* Continues from the solved LP. Returns whether it proved the search's best tree optimal. */
gboolean moats_branch_and_cut(MoatsSearch *search, MoatsRelaxation *relaxation);
