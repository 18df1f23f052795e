#pragma once

#include "model/algorithm.h"
#include "model/checks.h"

/* One or two sentences of plain text: whether the factor 20 applies and, if not, why. */
char *moats_describe_guarantee(const MoatsInstance *instance, const MoatsClass *class,
                               MoatsAlgorithm algorithm);
