/* What is said at each stage, as rich text. Only a finished search is called optimal. */
#pragma once

#include "reduction/cover-search.h"
#include "scene/reduction/reduction-stage.h"

const char *moats_reduction_title(MoatsReductionStage stage, const MoatsCoverReport *report);
char *moats_reduction_caption(const MoatsReduction *reduction, MoatsReductionStage stage,
                              const MoatsCoverReport *report);
