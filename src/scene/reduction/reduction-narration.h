/* Gives the rich text of the reduction's slides. Only a finished search is called optimal. */
#pragma once

#include "reduction/cover-search.h"
#include "scene/reduction/slide-order.h"

const char *moats_reduction_title(MoatsReductionSlide slide, const MoatsCoverReport *report);
char *moats_reduction_caption(const MoatsReduction *reduction, MoatsReductionSlide slide,
                              const MoatsCoverReport *report);
